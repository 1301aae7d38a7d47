package dev.eigsh.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Adjustments;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.WritableFormat;
import dev.eigsh.io.internal.printout.Printout;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** CSV and its relatives. Reading finds the delimiter; writing uses the format's own. */
public final class DelimitedText implements WritableFormat {
    public static final DelimitedText CSV = new DelimitedText("delimited text", "csv", ',', List.of(".csv"));
    public static final DelimitedText TSV = new DelimitedText("tab-separated text", "tsv", '\t', List.of(".tsv"));

    private static final Pattern BANNER = Pattern.compile("(?i)\\W*+\\w*+ +matrix +(coordinate|array)\\b");
    private static final Pattern MARKET_NAME = Pattern.compile("(?i)\\.mtx(\\.gz)?$");
    private static final Pattern DELIMITED_ROW = Pattern.compile("(?m)^[^%\\r\\n]*[,;]");

    private final String name;
    private final String key;
    private final char delimiter;
    private final List<String> extensions;

    private DelimitedText(String name, String key, char delimiter, List<String> extensions) {
        this.name = name;
        this.key = key;
        this.delimiter = delimiter;
        this.extensions = extensions;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public boolean recognizes(Source source) {
        String head = new String(source.head(), source.declaredCharset().orElse(ISO_8859_1));
        // Matrix Market coordinates under a broken banner, or none, would pass for a table of three columns.
        boolean matrixMarket = BANNER.matcher(head).lookingAt()
                || (MARKET_NAME.matcher(source.name()).find()
                        && !DELIMITED_ROW.matcher(head).find());
        return !matrixMarket && head.chars().noneMatch(c -> c < '\t');
    }

    @Override
    public Loaded read(Source source) throws IOException {
        if (!Printout.mayBe(source)) {
            return new Loaded.Dense(new DelimitedReader(source).read());
        }
        byte[] text = source.bytes().readAllBytes();
        try {
            return Adjustments.columns(new Loaded.Dense(Printout.read(source.replay(text))), source);
        } catch (MatrixFileException asPrintout) {
            // A header such as [m],[kg] starts as a printout does.
            try {
                if (Printout.mayBeTable(source)) {
                    return new Loaded.Dense(new DelimitedReader(source.replay(text)).read());
                }
            } catch (MatrixFileException asTable) {
                asPrintout.addSuppressed(asTable);
            }
            throw asPrintout;
        }
    }

    @Override
    public boolean choosesColumns() {
        return true;
    }

    @Override
    public void write(Matrix matrix, String name, OutputStream out) throws IOException {
        if (matrix.rows() == 0 || matrix.cols() == 0) {
            throw new IOException("delimited text cannot hold the shape of an empty matrix; use .mtx");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        List<String> rowLabels = matrix.rowLabels();
        if (!matrix.colLabels().isEmpty()) {
            text.write(rowLabels.isEmpty() ? "" : "\"\"" + delimiter);
            text.write(String.join(
                    String.valueOf(delimiter),
                    matrix.colLabels().stream().map(DelimitedText::quoted).toList()));
            text.write('\n');
        }
        for (int row = 0; row < matrix.rows(); row++) {
            text.write(rowLabels.isEmpty() ? "" : quoted(rowLabels.get(row)) + delimiter);
            for (int col = 0; col < matrix.cols(); col++) {
                text.write(matrix.isComplex() ? spelled(matrix.getComplex(row, col)) : spelled(matrix.get(row, col)));
                text.write(col == matrix.cols() - 1 ? '\n' : delimiter);
            }
        }
        text.flush();
    }

    private static String quoted(String label) {
        return '"' + Labels.escape(label).replace("\"", "\"\"") + '"';
    }

    /** Inf, because Octave reads Infinity as 0. */
    private static String spelled(double value) {
        return Double.isInfinite(value) ? value < 0 ? "-Inf" : "Inf" : Double.toString(value);
    }

    /** With j, which is the only spelling that NumPy reads. */
    private static String spelled(Complex value) {
        String im = spelled(value.im());
        return spelled(value.re()) + (im.startsWith("-") ? "" : "+") + im + "j";
    }
}
