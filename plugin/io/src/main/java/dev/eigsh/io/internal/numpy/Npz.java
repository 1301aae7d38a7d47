package dev.eigsh.io.internal.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.SparseWriter;
import dev.eigsh.io.internal.arrays.LittleEndian;
import dev.eigsh.io.internal.arrays.Variables;
import dev.eigsh.sparse.SparseMatrix;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Named arrays in a zip archive, as {@code numpy.savez} and {@code scipy.sparse.save_npz} write them. */
public final class Npz implements SparseWriter {
    private static final int NAME_LENGTH_OFFSET = 26;
    private static final int NAME_OFFSET = 30;

    @Override
    public String name() {
        return "NumPy archive";
    }

    @Override
    public String key() {
        return "npz";
    }

    @Override
    public List<String> extensions() {
        return List.of(".npz");
    }

    /** A workbook is a zip archive too, so the name of the first entry decides. */
    @Override
    public boolean recognizes(Source source) {
        String head = new String(source.head(), ISO_8859_1);
        if (!head.startsWith("PK\3\4") || head.length() < NAME_OFFSET) {
            return false;
        }
        int nameEnd = NAME_OFFSET + head.charAt(NAME_LENGTH_OFFSET) + 256 * head.charAt(NAME_LENGTH_OFFSET + 1);
        return head.startsWith(NpzArchive.SUFFIX, nameEnd - NpzArchive.SUFFIX.length());
    }

    @Override
    public Loaded read(Source source) throws IOException {
        NpzArchive archive = NpzArchive.open(source);
        if (source.variable().isEmpty() && SparseNpz.recognizes(archive)) {
            return new SparseNpz(archive).read(source);
        }
        Variables variables = new Variables(source);
        for (String name : archive.names()) {
            NpyArray array = archive.inspect(name, header -> header);
            if (array.isMatrix()) {
                variables.matrix(name, array.rows(), array.cols(), () -> new Loaded.Dense(archive.matrix(name)));
            } else {
                variables.other(name, array.kind());
            }
        }
        return variables.chosen();
    }

    /** In compressed rows, as SciPy's {@code load_npz} takes them. */
    @Override
    public void write(SparseMatrix matrix, String name, OutputStream out) throws IOException {
        int[] starts = new int[matrix.rows() + 1];
        for (int row : matrix.rowIndices()) {
            starts[row + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.setLevel(Deflater.BEST_SPEED);
        next(zip, "format");
        zip.write(Npy.header("|S3", "()"));
        zip.write("csr".getBytes(ISO_8859_1));
        writeIndices(zip, "shape", new int[] {matrix.rows(), matrix.cols()});
        writeIndices(zip, "indptr", starts);
        writeIndices(zip, "indices", matrix.colIndices());
        next(zip, "data");
        Npy.writeAs(matrix.values(), "(" + matrix.nnz() + ",)", zip);
        zip.finish();
        zip.flush();
    }

    /** With a fixed time, so that one matrix always gives the same file. */
    private static void next(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name + NpzArchive.SUFFIX);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    private static void writeIndices(ZipOutputStream zip, String name, int[] indices) throws IOException {
        next(zip, name);
        zip.write(Npy.header("<i4", "(" + indices.length + ",)"));
        LittleEndian.write(indices, zip);
    }
}
