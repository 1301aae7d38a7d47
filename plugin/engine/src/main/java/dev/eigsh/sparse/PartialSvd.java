package dev.eigsh.sparse;

import dev.eigsh.Matrix;
import dev.eigsh.Svd;
import dev.eigsh.internal.problem.sparse.Answer;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The largest singular triplets: A V = U diag(values) and Aᴴ U = V diag(values), with the signs that {@link Svd} has. */
public final class PartialSvd extends PartialResult {

    private static final long serialVersionUID = 1L;

    private final transient Block left;
    private final transient Labels labels;

    PartialSvd(Answer answer, Labels labels) {
        super(answer);
        this.left = Objects.requireNonNull(answer.left());
        this.labels = labels;
    }

    /** The left singular vectors, with the labels of the matrix's rows. */
    public Matrix u() {
        return Calls.labelled(left, labels.rows(), List.of());
    }

    /** The right singular vectors, with the labels of the matrix's columns on their rows. */
    public Matrix v() {
        return Calls.labelled(answer.vectors(), labels.cols(), List.of());
    }

    @Override
    public Map<String, Object> parts() {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("U", u());
        parts.put("values", values());
        parts.put("V", v());
        return Collections.unmodifiableMap(parts);
    }

    @Override
    StoredSparse stored() {
        return stored(StoredSparse.Kind.PARTIAL_SVD, left, answer.vectors(), labels);
    }

    static PartialSvd read(StoredFields.Reader in) throws IOException {
        Block left = in.block(StoredFields.ANY, StoredFields.ANY);
        Block right = in.block(StoredFields.ANY, left.cols);
        Labels labels = in.labels(left.rows, right.rows);
        return new PartialSvd(read(right, left, in), labels);
    }
}
