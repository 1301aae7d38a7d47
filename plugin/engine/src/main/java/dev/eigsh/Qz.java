package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** A = Q S Zᴴ and B = Q T Zᴴ, with S and T upper triangular, except that a real S has a 2×2 block for each complex pair. */
public final class Qz extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block second;
    private final transient Block q;
    private final transient Block z;
    private final transient Block s;
    private final transient Block t;

    Qz(Block a, Block second, Block q, Block z, Block s, Block t) {
        super(a);
        this.second = second;
        this.q = q;
        this.z = z;
        this.s = s;
        this.t = t;
    }

    /** The left unitary factor. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The right unitary factor. */
    public Matrix z() {
        return Matrix.sharing(z);
    }

    /** A's form. */
    public Matrix s() {
        return Matrix.sharing(s);
    }

    /** B's form, with a real non-negative diagonal. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    @Override
    String title() {
        return "Generalized Schur form: A == Q * S * Z.H, B == Q * T * Z.H";
    }

    @Override
    double measure(Residuals of) {
        return Math.max(of.twoSided(q, s, z), of.against(second).twoSided(q, t, z));
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.QZ, source, second, q, z, s, t);
    }

    static Qz read(Block a, StoredFields.Reader in) throws IOException {
        int n = a.cols;
        return new Qz(a, in.block(a.rows, n), in.block(n, a.rows), in.block(n, n), in.block(n, n), in.block(n, n));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("Z", z()), Map.entry("S", s()), Map.entry("T", t()));
    }
}
