package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.pencil.PolynomialProblem;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import dev.eigsh.internal.text.ResultText;
import dev.eigsh.internal.text.SpectrumText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A V = V diag(values), or for a pencil, A V diag(beta) = B V diag(alpha); or the eigenpairs of a {@link Equations#polyeig
 * matrix polynomial}. Each vector has its largest entry real and
 * positive, and length 1; for a symmetric A with a positive definite B, Vᴴ B V = I instead.
 */
public final class Eigen extends Result {
    private static final long serialVersionUID = 1L;

    /** A pencil's B, or a polynomial's higher coefficients; none for one matrix. */
    private final transient List<Block> others;

    private final transient Spectrum spectrum;
    private final transient Details details;
    private final transient Labels labels;

    Eigen(Block a, List<Block> others, Spectrum spectrum, Labels labels) {
        super(a);
        this.others = others;
        this.spectrum = spectrum;
        this.details = spectrum.details();
        this.labels = labels;
    }

    /** The eigenvectors, as columns, with the matrix's labels on their rows. */
    public Matrix vectors() {
        return Matrix.sharing(rightVectors(), labels);
    }

    /** The state in which an iteration failed shows its lack of vectors as a matrix with no columns. */
    private Block rightVectors() {
        return spectrum.vectors() == null ? Block.zeros(source.rows, 0) : spectrum.vectors();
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

    /** Whether this belongs to a pair of matrices or to a polynomial, whose values may be infinite. */
    public boolean isPencil() {
        return details.ratios() != null;
    }

    /** The numerators of the values; for one matrix, the values themselves. */
    public Matrix alpha() {
        return details.ratios() != null ? Matrix.sharing(details.ratios().col(0).realIfPossible()) : values();
    }

    /** The denominators, real and non-negative; for one matrix, ones. */
    public Matrix beta() {
        return details.ratios() != null
                ? Matrix.sharing(details.ratios().col(1).real())
                : Matrix.ones(spectrum.values().rows, 1);
    }

    /** The left eigenvectors Y, with Yᴴ A = diag(values) Yᴴ, normalized as the right ones are. Needs that option. */
    public Matrix left() {
        if (details.left() != null) {
            return Matrix.sharing(details.left(), labels);
        }
        if (spectrum.values().rows > 0) {
            throw notAsked("left vectors", "left");
        }
        return Matrix.zeros(0, 0);
    }

    /** Whether {@link EigOptions#bounds(boolean)} was set, so that there are condition numbers and error bounds. */
    public boolean hasBounds() {
        return details.bounds() != null;
    }

    /** For each value, ‖x‖ ‖y‖ / |yᴴ x|, or for a pencil ‖x‖ ‖y‖ / |yᴴ B x|: how many times a change in A can be magnified in it. */
    public Matrix conditionNumbers() {
        return bounds(0);
    }

    /** For each value, a bound on its distance from the true one. It errs on the safe side, often by far. */
    public Matrix errorBounds() {
        return bounds(1);
    }

    /**
     * Whether the vectors of one matrix are nearly dependent, so that {@link Matrix#schur() Matrix.schur} gives a
     * better basis.
     */
    public boolean isNearlyDefective() {
        return details.nearlyDefective();
    }

    /** For each value, whether {@link EigOptions#refine(boolean)} has taken it to its last digit. */
    public List<Boolean> refined() {
        Block marks = details.refined();
        return IntStream.range(0, spectrum.values().rows)
                .mapToObj(j -> marks != null && marks.get(j, 0) != 0)
                .toList();
    }

    private Matrix bounds(int column) {
        if (details.bounds() == null) {
            throw notAsked("condition numbers or error bounds", "bounds");
        }
        return Matrix.sharing(details.bounds().col(column));
    }

    private static InvalidOptionException notAsked(String part, String option) {
        return new InvalidOptionException(
                "This result has no " + part + "; ask for them with eig(" + option + ": true).");
    }

    @Override
    String title() {
        if (isPolynomial()) {
            return "Eigenpairs of a matrix polynomial: (A0 + value * A1 + value**2 * A2 + ...) * vector == 0";
        }
        return isPencil()
                ? "Eigendecomposition of a pencil: A * vectors * diag(beta) == B * vectors * diag(alpha)"
                : "Eigendecomposition: A * vectors == vectors * diag(values)";
    }

    @Override
    double measure(Residuals of) {
        Block ratios = details.ratios();
        if (ratios == null) {
            return of.eigenpairs(rightVectors(), spectrum.values());
        }
        return isPolynomial()
                ? of.polynomial(others, rightVectors(), ratios)
                : of.pencil(others.get(0), rightVectors(), ratios);
    }

    private boolean isPolynomial() {
        return spectrum.method().equals(PolynomialProblem.METHOD);
    }

    @Override
    Stored stored() {
        if (isPolynomial()) {
            Stream<Object> head = Stream.of(source, others.size(), spectrum.values(), rightVectors(), labels);
            return new Stored(
                    Stored.Kind.POLYNOMIAL_EIGEN,
                    Stream.concat(head, others.stream()).toArray());
        }
        Stream<Object> fields = Stream.of(
                source,
                spectrum.values(),
                rightVectors(),
                spectrum.method(),
                StoredFields.orNone(details.left()),
                StoredFields.orNone(details.bounds()),
                StoredFields.orNone(details.ratios()),
                details.nearlyDefective(),
                StoredFields.orNone(others.isEmpty() ? null : others.get(0)),
                labels);
        return details.refined() == null
                ? new Stored(Stored.Kind.EIGEN, fields.toArray())
                : new Stored(
                        Stored.Kind.REFINED_EIGEN,
                        Stream.concat(fields, Stream.of(details.refined())).toArray());
    }

    static Eigen readRefined(Block a, StoredFields.Reader in) throws IOException {
        Eigen plain = read(a, in);
        return new Eigen(
                a,
                plain.others,
                plain.spectrum.withDetails(plain.details.withRefined(in.block(plain.spectrum.values().rows, 1))),
                plain.labels);
    }

    static Eigen read(Block a, StoredFields.Reader in) throws IOException {
        int n = a.cols;
        Block values = in.block(StoredFields.ANY, 1);
        int k = values.rows;
        Block vectors = in.blockOrNone(n, k);
        String method = in.text();
        Details details = new Details(in.blockOrNone(n, k), in.blockOrNone(k, 2), in.blockOrNone(k, 2), in.flag());
        Block b = details.ratios() == null ? in.block(0, 0) : in.block(n, n);
        Spectrum spectrum = new Spectrum(values, vectors, method).withDetails(details);
        return new Eigen(a, details.ratios() == null ? List.of() : List.of(b), spectrum, in.labels(n, 0));
    }

    static Eigen readPolynomial(Block a, StoredFields.Reader in) throws IOException {
        int n = a.cols;
        int degree = in.count(Integer.MAX_VALUE / Math.max(1, n));
        Spectrum spectrum = PolynomialProblem.spectrum(in.block(degree * n, 1), in.blockOrNone(n, degree * n));
        Labels labels = in.labels(n, 0);
        List<Block> higher = new ArrayList<>();
        while (higher.size() < degree) {
            higher.add(in.block(a.rows, n));
        }
        return new Eigen(a, higher, spectrum, labels);
    }

    @Override
    Map<String, Object> shownParts() {
        ResultText.Part values = style -> SpectrumText.of(this, style);
        return named(Map.entry("vectors", vectors()), Map.entry("values", values));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("vectors", vectors()), Map.entry("values", values()));
    }
}
