package dev.eigsh;

import dev.eigsh.internal.driver.Details;
import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.driver.Spectrum;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/**
 * A V = V diag(values), or for a pencil, A V diag(beta) = B V diag(alpha). Each vector has its largest entry real and
 * positive, and length 1; for a symmetric A with a positive definite B, Vᴴ B V = I instead.
 */
public final class Eigen extends Result {
    private static final long serialVersionUID = 1L;

    /** B, which is absent unless this is a pencil's. */
    private final transient Block second;

    private final transient Spectrum spectrum;
    private final transient Details details;
    private final transient Labels labels;

    Eigen(Block a, Block b, Spectrum spectrum, Labels labels) {
        super(a);
        this.second = b;
        this.spectrum = spectrum;
        this.details = spectrum.details();
        this.labels = labels;
    }

    /** The eigenvectors, as columns, with the matrix's labels on their rows. */
    public Matrix vectors() {
        return Matrix.sharing(spectrum.vectors(), labels);
    }

    /**
     * The eigenvalues in a column, which is real if they all are. A pencil's are infinite where beta is negligible, and
     * NaN where alpha is too, which means that the pencil is singular.
     */
    public Matrix values() {
        return Matrix.sharing(spectrum.values());
    }

    /** The algorithm that produced this result, such as "qr". */
    public String method() {
        return spectrum.method();
    }

    /** Whether this belongs to a pair of matrices. */
    public boolean isPencil() {
        return details.ratios().cols > 0;
    }

    /** The numerators of the values; for one matrix, the values themselves. */
    public Matrix alpha() {
        return isPencil() ? Matrix.sharing(details.ratios().col(0).realIfPossible()) : values();
    }

    /** The denominators, real and non-negative; for one matrix, ones. */
    public Matrix beta() {
        return isPencil() ? Matrix.sharing(details.ratios().col(1).real()) : Matrix.ones(spectrum.values().rows, 1);
    }

    /** The left eigenvectors Y, with Yᴴ A = diag(values) Yᴴ, normalized as the right ones are. Needs that option. */
    public Matrix left() {
        if (details.left().cols < spectrum.values().rows) {
            throw notAsked("left vectors", "left");
        }
        return Matrix.sharing(details.left(), details.left().rows == source.rows ? labels : Labels.NONE);
    }

    /** Whether {@link EigOptions#bounds(boolean)} was set, so that there are condition numbers and error bounds. */
    public boolean hasBounds() {
        return details.trust().cols > 0;
    }

    /** For each value, ‖x‖ ‖y‖ / |yᴴ x|: how many times a change in A can be magnified in it. */
    public Matrix conditionNumbers() {
        return trust(0);
    }

    /** For each value, a bound on its distance from the true one. It errs on the safe side, often by far. */
    public Matrix errorBounds() {
        return trust(1);
    }

    /**
     * Whether the vectors of one matrix are nearly dependent, so that {@link Matrix#schur() Matrix.schur} gives a
     * better basis.
     */
    public boolean isNearlyDefective() {
        return details.nearlyDefective();
    }

    private Matrix trust(int column) {
        if (!hasBounds()) {
            throw notAsked("condition numbers or error bounds", "bounds");
        }
        return Matrix.sharing(details.trust().col(column));
    }

    private static InvalidOptionException notAsked(String part, String option) {
        return new InvalidOptionException(
                "This result has no " + part + "; ask for them with eig(" + option + ": true).");
    }

    @Override
    double measure(Residuals of) {
        return isPencil()
                ? of.pencil(second, spectrum.vectors(), details.ratios())
                : of.eigenpairs(spectrum.vectors(), spectrum.values());
    }

    @Override
    Stored stored() {
        return new Stored(
                Stored.Kind.EIGEN,
                source,
                spectrum.values(),
                spectrum.vectors(),
                spectrum.method(),
                details.left(),
                details.trust(),
                details.ratios(),
                details.nearlyDefective(),
                second,
                labels);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("vectors", vectors()), Map.entry("values", values()));
    }
}
