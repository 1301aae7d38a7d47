package dev.eigsh.io.internal.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.IOException;
import java.util.List;

/** Named arrays in a zip archive, as {@code numpy.savez} and {@code scipy.sparse.save_npz} write them. */
public final class Npz implements MatrixFormat {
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
    public Matrix read(Source source) throws IOException {
        try (NpzArchive archive = NpzArchive.open(source)) {
            if (source.options().name().isEmpty() && SparseNpz.recognizes(archive)) {
                return new SparseNpz(archive).read();
            }
            Variables variables = new Variables(source);
            for (String name : archive.names()) {
                NpyArray array = archive.inspect(name, header -> header);
                if (array.isMatrix()) {
                    variables.matrix(name, array.rows(), array.cols(), () -> archive.matrix(name));
                } else {
                    variables.other(name, array.kind());
                }
            }
            return variables.chosen();
        }
    }
}
