package dev.eigsh.shell.internal.cli;

import dev.eigsh.Complex;
import dev.eigsh.Display;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The ways in which {@code eigsh eig} prints a spectrum. */
enum ValueFormat {
    TABLE,
    CSV,
    JSON;

    /** The table has the bounds and warnings of the whole result, if there is one. */
    String render(Matrix values, @Nullable Eigen eigen) {
        Display whole = Display.defaults().whole();
        return switch (this) {
            case TABLE ->
                eigen == null
                        ? whole.format(values)
                        : (eigen.refined().contains(true) ? whole.digits(Display.LONG) : whole).formatValues(eigen);
            case CSV -> csv(values);
            case JSON -> json(values);
        };
    }

    private static String csv(Matrix values) {
        StringJoiner lines = new StringJoiner("\n").add("re,im");
        for (int i = 0; i < values.rows(); i++) {
            Complex value = values.getComplex(i, 0);
            lines.add(value.re() + "," + value.im());
        }
        return lines.toString();
    }

    private static String json(Matrix values) {
        StringJoiner items = new StringJoiner(",", "{\"values\": [", "\n]}");
        for (int i = 0; i < values.rows(); i++) {
            Complex value = values.getComplex(i, 0);
            items.add("\n  {\"re\": " + json(value.re()) + ", \"im\": " + json(value.im()) + "}");
        }
        return items.toString();
    }

    /** JSON has no word for the infinite values of a pencil, but its readers take a number beyond their range as one. */
    private static String json(double part) {
        return Double.isNaN(part) ? "null" : Double.toString(part).replace("Infinity", "1e999");
    }
}
