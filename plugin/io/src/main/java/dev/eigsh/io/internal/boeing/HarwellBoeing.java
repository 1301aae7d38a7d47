package dev.eigsh.io.internal.boeing;

import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.Sink;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compressed columns in Fortran's fixed fields (Duff, Grimes and Lewis, ACM TOMS 15(1), 1989), and their later form. */
public final class HarwellBoeing implements MatrixFormat {

    private static final Pattern TYPE =
            Pattern.compile("(?i)([rcipq])([suhzr])([ae]) +(\\d{1,10}) +(\\d{1,10}) +(\\d{1,10})( .*)?");

    @Override
    public String name() {
        return "Harwell-Boeing";
    }

    @Override
    public String key() {
        return "hb";
    }

    @Override
    public List<String> extensions() {
        return List.of(".hb", ".rb", ".rua", ".rsa", ".rra", ".rza", ".cua", ".csa", ".cha", ".pua", ".psa", ".pra");
    }

    @Override
    public boolean recognizes(Source source) {
        List<String> lines = source.headText().lines().limit(4).toList();
        return lines.size() == 4
                && TYPE.matcher(lines.get(2)).matches()
                && lines.get(3).strip().startsWith("(");
    }

    @Override
    public Loaded read(Source source) throws IOException {
        FortranFields in = new FortranFields(source);
        in.line();
        String[] lineCounts = in.line().strip().split(" +", -1);
        Matcher type = TYPE.matcher(in.line().toLowerCase(Locale.ROOT));
        if (!type.matches()) {
            throw in.error("the third line must have a type such as RUA, and the numbers of rows, columns and entries");
        }
        if (type.group(3).equals("e")) {
            throw in.error("this file holds finite elements; assemble them, and save the matrix");
        }
        char field = type.group(1).charAt(0);
        char symmetry = type.group(2).charAt(0);
        boolean pattern = field == 'p' || field == 'q';
        List<FortranFields.Format> formats = in.formats(pattern ? 2 : 3);
        // Right-hand sides, which follow the matrix, have a line of their own in the header.
        if (lineCounts.length > 4 && !lineCounts[4].matches("0+")) {
            in.line();
        }
        long count = Long.parseLong(type.group(6));
        if (count > source.maxBytes() || count > Integer.MAX_VALUE) {
            throw in.error("the file is too short for the " + count + " entries that it declares");
        }
        Sink matrix =
                Sink.of(source, Long.parseLong(type.group(4)), Long.parseLong(type.group(5)), field == 'c', in::error);
        int[] starts = in.indices(formats.get(0), matrix.cols + 1L, count + 1);
        int[] rows = in.indices(formats.get(1), count, matrix.rows);
        if (starts[0] != 0
                || starts[matrix.cols] != count
                || IntStream.range(0, matrix.cols).anyMatch(j -> starts[j] > starts[j + 1])) {
            throw in.error(
                    "the column pointers do not rise from 1 to one past the number of entries, so the file is damaged");
        }
        if (!pattern) {
            in.begin(formats.get(2), matrix.complex ? 2 * count : count);
        }
        for (int j = 0; j < matrix.cols; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                matrix.add(rows[k], j, pattern ? 1 : in.number(), matrix.complex ? in.number() : 0);
            }
        }
        if ("shz".indexOf(symmetry) >= 0
                && !(matrix.rows == matrix.cols
                        && matrix.mirror(z -> symmetry == 's' ? z : symmetry == 'h' ? z.conj() : z.negate()))) {
            throw in.error(
                    "the type says that one triangle of a square matrix is stored, but that is not so; correct it to "
                            + field + "ua");
        }
        return matrix.finish();
    }
}
