package dev.eigsh.sparse;

import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.internal.problem.sparse.Answer;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A few eigenpairs: A V = M V diag(values), where M is the identity unless one was given. */
public final class PartialEigen extends PartialResult {

    private static final long serialVersionUID = 1L;

    private final transient List<String> names;

    PartialEigen(Answer answer, List<String> names) {
        super(answer);
        this.names = names;
    }

    /** The eigenvectors as columns, normalized as those of {@link Eigen} are, with the matrix's labels on their rows. */
    public Matrix vectors() {
        return Calls.labelled(answer.vectors(), names, List.of());
    }

    @Override
    public Map<String, Object> parts() {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("vectors", vectors());
        parts.put("values", values());
        return Collections.unmodifiableMap(parts);
    }

    @Override
    StoredSparse stored() {
        return stored(StoredSparse.Kind.PARTIAL_EIGEN, answer.vectors(), new Labels(names, List.of()));
    }

    static PartialEigen read(StoredFields.Reader in) throws IOException {
        Block vectors = in.block(StoredFields.ANY, StoredFields.ANY);
        Labels labels = in.labels(vectors.rows, 0);
        return new PartialEigen(read(vectors, null, in), labels.rows());
    }
}
