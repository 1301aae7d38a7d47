package dev.eigsh;

import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.svd.TallSvd;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/**
 * A = U diag(values) Vᴴ, with the values real, non-negative and descending. The largest entry of each column of V that
 * has a value is real and positive. In the full form, the further columns of U or V complete a basis.
 */
public final class Svd extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block left;
    private final transient Block singularValues;
    private final transient Block right;
    private final transient String route;

    Svd(Block a, Block u, Block values, Block v, String route) {
        super(a);
        this.left = u;
        this.singularValues = values;
        this.right = v;
        this.route = route;
    }

    /** The left singular vectors, as orthonormal columns. */
    public Matrix u() {
        return Matrix.sharing(left);
    }

    /** The singular values in a column, as many as the shorter side of A is long. */
    public Matrix values() {
        return Matrix.sharing(singularValues);
    }

    /** The right singular vectors, as orthonormal columns. */
    public Matrix v() {
        return Matrix.sharing(right);
    }

    /** The algorithm: "qr" or "divide", or "graded qr" if the units of the rows and columns called for small values to be kept accurate. */
    public String method() {
        return route;
    }

    @Override
    String title() {
        return "Singular value decomposition: A == U * diag(values) * V.H";
    }

    @Override
    double measure(Residuals of) {
        int count = singularValues.rows;
        return of.twoSided(left.cols(0, count), Arithmetic.diagonalMatrix(singularValues), right.cols(0, count));
    }

    @Override
    Stored stored() {
        return route.equals(TallSvd.PLAIN)
                ? new Stored(Stored.Kind.SVD, source, left, singularValues, right)
                : new Stored(Stored.Kind.SVD_WITH_METHOD, source, route, left, singularValues, right);
    }

    static Svd read(Block a, StoredFields.Reader in) throws IOException {
        return read(a, TallSvd.PLAIN, in);
    }

    static Svd readWithMethod(Block a, StoredFields.Reader in) throws IOException {
        return read(a, in.text(), in);
    }

    private static Svd read(Block a, String route, StoredFields.Reader in) throws IOException {
        return new Svd(
                a, in.basis(a.rows, a.cols), in.block(Math.min(a.rows, a.cols), 1), in.basis(a.cols, a.rows), route);
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("U", u()), Map.entry("values", values()), Map.entry("V", v()));
    }
}
