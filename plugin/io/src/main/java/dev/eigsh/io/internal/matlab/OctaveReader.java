package dev.eigsh.io.internal.matlab;

import dev.eigsh.Complex;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through the variables of an Octave text file, and reads the one that is chosen. */
final class OctaveReader {
    private static final Pattern ENTRY_TYPE = Pattern.compile("\\b(global|float|complex|bool|u?int\\d+)( |$)");
    private static final int MOST_DIMENSIONS = 64;
    private static final int LONGEST_PATH = 1024;

    private final OctaveScanner in;
    private final Variables variables;
    private boolean complex;
    private boolean single;

    OctaveReader(Source source) throws IOException {
        this.in = new OctaveScanner(source);
        this.variables = new Variables(source);
    }

    /** A cell or a struct whose members come next. Only those of a single struct have a path by which to ask for them. */
    private static final class Container {
        final @Nullable String path;
        long membersLeft;

        Container(@Nullable String path, long members) {
            this.path = path;
            this.membersLeft = members;
        }
    }

    /** Puts the entries that come next into a matrix of zeros. */
    private interface Filler {
        void fill(Sink matrix) throws IOException;
    }

    Loaded read() throws IOException {
        // The members of cells and structs are written just like variables; only their number tells them apart.
        Deque<Container> open = new ArrayDeque<>();
        for (in.skipTo("name"); !in.isAtEnd(); in.skipTo("name")) {
            String name = in.text("name");
            if (!in.isAt("type") && !in.isAtEnd()) {
                continue; // a line of a string
            }
            String type = in.text("type");
            complex = type.contains("complex");
            single = type.contains("float");
            String layout = ENTRY_TYPE.matcher(type).replaceAll("").strip();
            Container outer = open.peek();
            String path = outer == null
                    ? name
                    : outer.path == null || outer.path.length() > LONGEST_PATH ? null : outer.path + "." + name;
            if (outer != null && --outer.membersLeft == 0) {
                open.pop();
            }
            if (path != null) {
                offer(path, layout);
            }
            long members = memberCount(layout);
            if (members > 0) {
                open.push(new Container(layout.equals("scalar struct") ? path : null, members));
            }
        }
        return variables.chosen();
    }

    private void offer(String name, String layout) throws IOException {
        switch (layout) {
            case "", "scalar" -> offer(name, 1, 1, matrix -> store(matrix, 0, 0));
            case "matrix", "null_matrix" -> offerFull(name);
            case "diagonal matrix" -> offer(name, in.count("rows"), in.count("columns"), this::fillDiagonal);
            case "sparse matrix" -> {
                long entries = in.count("nnz");
                offer(name, in.count("rows"), in.count("columns"), matrix -> fillSparse(matrix, entries));
            }
            case "permutation matrix" -> {
                long size = in.count("size");
                boolean byColumns = in.text("orient").equals("c");
                offer(name, size, size, matrix -> fillPermutation(matrix, byColumns));
            }
            case "range", "double_range" -> offerRange(name);
            case "string", "sq_string", "null_string", "null_sq_string" -> variables.other(name, "text");
            default -> variables.other(name, "of type " + Failures.printable(layout));
        }
    }

    private void offer(String name, long rows, long cols, Filler filler) throws IOException {
        variables.matrix(name, rows, cols, () -> {
            Sink matrix = Sink.of(variables.source(), rows, cols, complex, in::error);
            filler.fill(matrix);
            if (in.isAtNumber()) {
                throw in.error("the variable has more numbers than its header declares; save the file again");
            }
            return matrix.finish();
        });
    }

    private void offerFull(String name) throws IOException {
        boolean byColumns = in.isAt("ndims");
        long[] shape = shape();
        if (Arrays.stream(shape).skip(2).anyMatch(length -> length != 1)) {
            variables.other(name, Variables.arrayOf(shape));
            return;
        }
        offer(name, shape[0], shape[1], matrix -> {
            int rows = matrix.rows;
            int cols = matrix.cols;
            for (long k = 0; k < (long) rows * cols; k++) {
                store(matrix, (int) (byColumns ? k % rows : k / cols), (int) (byColumns ? k / rows : k % cols));
            }
        });
    }

    private void offerRange(String name) throws IOException {
        in.skipComments();
        double base = in.number(false).re();
        double limit = in.number(false).re();
        double step = in.number(false).re();
        // A few roundings of slack let 0:0.1:0.3 reach its limit. A constant range stores its length as the limit.
        double length = step == 0 ? limit : Math.floor(((limit - base) / step + 1) * (1 + 3 * Math.ulp(1.0)));
        if (Double.isNaN(length)) {
            throw in.error("the range has no definite length; save it as a matrix");
        }
        offer(name, 1, (long) Math.max(length, 0), matrix -> {
            for (int k = 0; k < matrix.cols; k++) {
                double entry = k == 0 ? base : base + k * step;
                matrix.add(0, k, step > 0 ? Math.min(entry, limit) : step < 0 ? Math.max(entry, limit) : base, 0);
            }
        });
    }

    private void fillDiagonal(Sink matrix) throws IOException {
        for (int k = 0; k < Math.min(matrix.rows, matrix.cols); k++) {
            store(matrix, k, k);
        }
    }

    private void fillSparse(Sink matrix, long entries) throws IOException {
        for (long k = 0; k < entries; k++) {
            int row = index(matrix.rows);
            int col = index(matrix.cols);
            Complex value = in.number(complex);
            matrix.add(row, col, value.re(), value.im());
        }
    }

    private void fillPermutation(Sink matrix, boolean byColumns) throws IOException {
        for (int k = 0; k < matrix.rows; k++) {
            int index = index(matrix.rows);
            matrix.add(byColumns ? index : k, byColumns ? k : index, 1, 0);
        }
    }

    private long memberCount(String layout) throws IOException {
        return switch (layout) {
            case "cell" ->
                (long) Math.min(Arrays.stream(shape()).asDoubleStream().reduce(1, (a, b) -> a * b), Integer.MAX_VALUE);
            case "struct", "scalar struct", "class", "function handle" -> {
                in.skipTo("length", "name");
                yield in.isAt("length") ? Math.min(in.count("length"), Integer.MAX_VALUE) : 0;
            }
            default -> 0;
        };
    }

    private long[] shape() throws IOException {
        if (!in.isAt("ndims")) {
            return new long[] {in.count("rows"), in.count("columns")};
        }
        long dimensions = in.count("ndims");
        if (dimensions < 2 || dimensions > MOST_DIMENSIONS) {
            throw in.error("an array has from 2 to " + MOST_DIMENSIONS + " dimensions, not " + dimensions);
        }
        long[] shape = new long[(int) dimensions];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = in.whole(0, Integer.MAX_VALUE);
        }
        return shape;
    }

    private int index(int length) throws IOException {
        return (int) in.whole(1, length) - 1;
    }

    private void store(Sink matrix, int row, int col) throws IOException {
        Complex value = in.number(complex);
        matrix.add(row, col, rounded(value.re()), rounded(value.im()));
    }

    /** Single precision is written with just enough digits to identify the float. */
    private double rounded(double part) {
        return single ? (float) part : part;
    }
}
