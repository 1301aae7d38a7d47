package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** A = Q H Qᴴ, with H zero below its subdiagonal. After {@link HessenbergMethod#GAUSS}, only A Q = Q H. */
public final class Hessenberg extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block h;
    private final transient boolean unitary;

    Hessenberg(Block a, Block q, Block h, boolean unitary) {
        super(a);
        this.q = q;
        this.h = h;
        this.unitary = unitary;
    }

    /** The transformation: orthogonal or unitary, except after Gaussian elimination. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The Hessenberg form. */
    public Matrix h() {
        return Matrix.sharing(h);
    }

    /** Whether Q is orthogonal or unitary, as it is for every method but Gaussian elimination. */
    public boolean isUnitary() {
        return unitary;
    }

    @Override
    String title() {
        return unitary ? "Hessenberg form: A == Q * H * Q.H" : "Hessenberg form: A * Q == Q * H";
    }

    @Override
    double measure(Residuals of) {
        return unitary ? of.twoSided(q, h, q) : of.intertwined(q, h);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.HESSENBERG, source, q, h, unitary);
    }

    static Hessenberg read(Block a, StoredFields.Reader in) throws IOException {
        return new Hessenberg(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows), in.flag());
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("H", h()));
    }
}
