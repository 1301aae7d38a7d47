package dev.eigsh.io.internal.matlab;

import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Matrices;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.arrays.SparseEntries;
import dev.eigsh.io.internal.arrays.Variables;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** MAT files of version 7.3, which are HDF5 files. This is the only class that loads jHDF. */
final class Version73 {

    private static final int DEEPEST = 16;
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d+");

    private final Variables variables;
    private final BinaryInput in;

    private Version73(Source source) {
        this.variables = new Variables(source);
        this.in = new BinaryInput(source.name(), InputStream.nullInputStream(), 0);
    }

    static Loaded read(Source source) throws IOException {
        Version73 reader = new Version73(source);
        Path file = source.asFile();
        try (HdfFile hdf = new HdfFile(file)) {
            reader.offerMembers(hdf, "", 0);
        } catch (EigshException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            // The library reports damage with whatever it runs into.
            MatrixFileException failure = reader.in.error(
                    "this MAT v7.3 file is damaged, or uses a filter that MATLAB does not; save it again with save('-v7', 'file.mat', 'A')");
            failure.initCause(e);
            throw failure;
        }
        return reader.variables.chosen();
    }

    private void offerMembers(Group group, String prefix, int depth) throws IOException {
        for (Node node : group) {
            Failures.checkInterrupt();
            // A link could lead to another file, and a name with # holds the parts of cells and objects.
            if (!node.isLink() && !node.getName().startsWith("#")) {
                offer(node, prefix + node.getName(), depth);
            }
        }
    }

    private void offer(Node node, String name, int depth) throws IOException {
        String type = String.valueOf(attribute(node, "MATLAB_class"));
        if (node instanceof Group group && type.equals("struct") && depth < DEEPEST) {
            variables.other(name, "a struct");
            offerMembers(group, name + ".", depth + 1);
        } else if (!NUMERIC.matcher(type).matches()) {
            variables.other(name, type.equals("char") ? "text" : "of class " + Failures.printable(type));
        } else if (node instanceof Group group) {
            long rows = ((Number) Objects.requireNonNull(attribute(node, "MATLAB_sparse"))).longValue();
            long cols = dataset(group, "jc").getSize() - 1;
            variables.matrix(name, rows, cols, () -> sparse(group, rows, cols));
        } else if (attribute(node, "MATLAB_empty") != null) {
            Matrix shape = column((Dataset) node);
            variables.matrix(
                    name,
                    0,
                    0,
                    () -> new Loaded.Dense(
                            Matrices.zeros((long) shape.get(0), (long) shape.get(1), /* complex= */ false, in::error)));
        } else {
            offerFull((Dataset) node, name);
        }
    }

    /** HDF5 counts the slowest dimension first, so a matrix that is stored by columns has its size reversed. */
    private void offerFull(Dataset data, String name) throws IOException {
        int[] reversed = data.getDimensions();
        long[] shape = IntStream.range(0, Math.max(2, reversed.length))
                .mapToLong(k -> k < reversed.length ? reversed[reversed.length - 1 - k] : 1)
                .toArray();
        if (Arrays.stream(shape).skip(2).anyMatch(length -> length != 1)) {
            variables.other(name, Variables.arrayOf(shape));
        } else {
            variables.matrix(
                    name,
                    shape[0],
                    shape[1],
                    () -> new Loaded.Dense(column(data).reshape((int) shape[0], (int) shape[1])));
        }
    }

    private Loaded sparse(Group group, long rows, long cols) {
        boolean empty = group.getChild("data") == null;
        Matrix values = empty ? Matrix.zeros(0, 1) : column(dataset(group, "data"));
        Sink matrix = Sink.of(variables.source(), rows, cols, values.isComplex(), in::error);
        new SparseEntries(in, matrix)
                .addCompressed(
                        /* byColumns= */ true,
                        column(dataset(group, "jc")),
                        empty ? values : column(dataset(group, "ir")),
                        values);
        return matrix.finish();
    }

    private Dataset dataset(Group group, String name) {
        if (group.getChild(name) instanceof Dataset data) {
            return data;
        }
        throw in.damaged("a sparse matrix lacks its part " + name);
    }

    /** The room is taken first, so that a size that does not fit is refused before anything is inflated. */
    private Matrix column(Dataset data) {
        Matrix column = Matrices.zeros(data.getSize(), 1, data.isCompound(), in::error);
        Object flat = data.getDataFlat();
        Object re = flat instanceof Map<?, ?> parts ? parts.get("real") : flat;
        Object im = flat instanceof Map<?, ?> parts ? parts.get("imag") : null;
        for (int k = 0; k < column.rows(); k++) {
            Matrices.set(column, k, 0, element(Objects.requireNonNull(re), k), im == null ? 0 : element(im, k));
        }
        return column;
    }

    private static double element(Object array, int k) {
        return array instanceof double[] doubles ? doubles[k] : ((Number) Array.get(array, k)).doubleValue();
    }

    private static @Nullable Object attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        Object value = attribute == null ? null : attribute.getData();
        return value != null && value.getClass().isArray() ? Array.get(value, 0) : value;
    }
}
