package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** A S = S B, where S is a permutation times powers of two, so that B has exactly the eigenvalues of A. */
public final class Balance extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block s;
    private final transient Block b;

    Balance(Block a, Block s, Block b) {
        super(a);
        this.s = s;
        this.b = b;
    }

    /** The scaled permutation. */
    public Matrix s() {
        return Matrix.sharing(s);
    }

    /** The balanced matrix. */
    public Matrix b() {
        return Matrix.sharing(b);
    }

    @Override
    String title() {
        return "Balanced form: A * S == S * B";
    }

    @Override
    double measure(Residuals of) {
        return of.intertwined(s, b);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.BALANCE, source, s, b);
    }

    static Balance read(Block a, StoredFields.Reader in) throws IOException {
        return new Balance(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("S", s()), Map.entry("B", b()));
    }
}
