package dev.eigsh.sparse;

import dev.eigsh.Complex;
import dev.eigsh.ConvergenceException;
import dev.eigsh.Display;
import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import dev.eigsh.Step;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.problem.sparse.Answer;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the results of {@code eigs} and {@code svds} share. Only eigsh extends it. */
public abstract class PartialResult implements Iteration, Serializable {

    private static final long serialVersionUID = 1L;

    /** Never written as it is: {@link StoredSparse} stands in for the whole result. */
    final transient Answer answer;

    private final transient List<Step> history;

    PartialResult(Answer answer) {
        this.answer = answer;
        this.history = Access.get().history(answer.run().steps());
    }

    /** The values in a column, best first. It is real if they all are. */
    public Matrix values() {
        return Calls.labelled(answer.values(), List.of(), List.of());
    }

    /**
     * The largest ‖A x - λ M x‖ / ((‖A‖ + |λ| ‖M‖) ‖x‖), where the norm of a matrix is its largest row sum. For singular
     * values it is the largest ‖A v - σ u‖ or ‖Aᴴ u - σ v‖, over the largest σ. It was computed when the result was checked.
     */
    @Override
    public double residual() {
        return answer.residual();
    }

    /** How often the matrix or operator was applied to a vector. A solve with the shifted matrix counts as one. */
    public int products() {
        return answer.products();
    }

    @Override
    public String method() {
        return answer.run().method();
    }

    /** The number of steps, each of which fills the basis once or ends a pass. */
    @Override
    public int iterations() {
        return answer.run().iterations();
    }

    /** False only for the converged part that a {@link ConvergenceException} holds. */
    @Override
    public boolean converged() {
        return answer.run().converged();
    }

    @Override
    public List<Step> history() {
        return history;
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }

    abstract StoredSparse stored();

    final Object writeReplace() {
        return stored();
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredFields.bypassed();
    }

    private void readObjectNoData() throws InvalidObjectException {
        throw StoredFields.bypassed();
    }

    /** The stored fields that follow the vectors. */
    static Answer read(Block vectors, @Nullable Block left, StoredFields.Reader in) throws IOException {
        return new Answer(
                in.block(vectors.cols, 1),
                vectors,
                left,
                in.block(1, 1).get(0, 0),
                in.count(Integer.MAX_VALUE),
                in.run(),
                null,
                null);
    }

    final StoredSparse stored(StoredSparse.Kind kind, Object... first) {
        Stream<Object> rest = Stream.of(answer.values(), Block.of(Complex.of(residual())), products(), answer.run());
        return new StoredSparse(kind, Stream.concat(Stream.of(first), rest).toArray());
    }
}
