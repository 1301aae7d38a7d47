package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * A serializable decomposition of a matrix, which it keeps so that the residual can wait until it is asked for. It is
 * the type that the compiler infers for a mix of results, as in {@code List.of(a.schur(), a.qr())}. Only eigsh extends
 * it.
 */
public abstract class Result implements Decomposition, Serializable {
    private static final long serialVersionUID = 1L;

    /** Never written as it is: {@link Stored} stands in for the whole result. */
    final transient Block source;

    Result(Block source) {
        this.source = source;
    }

    abstract double measure(Residuals residuals);

    /** Its kind, and its fields in the order in which that kind reads them. */
    abstract Stored stored();

    @Override
    public double residual() {
        return Engine.compute(source, context -> measure(new Residuals(context, source)));
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }

    final Object writeReplace() {
        return stored();
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Stored.bypassed();
    }

    private void readObjectNoData() throws InvalidObjectException {
        throw Stored.bypassed();
    }
}
