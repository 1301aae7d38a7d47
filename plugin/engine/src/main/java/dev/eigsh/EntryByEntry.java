package dev.eigsh;

import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Construction;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.array.Spreading;
import dev.eigsh.internal.array.Spreading.Operation;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The part of {@link Matrix} that computes entry by entry. Users see these as methods of that class. */
abstract class EntryByEntry extends Tabular {
    /** A + B. One of them may be a row as wide as the other, or a column as tall, which then spreads over it. */
    public Matrix plus(Matrix other) {
        return sum("Addition", Operation.SUM, other);
    }

    /** A - B, with a row or a column spread as in {@link #plus(Matrix)}. */
    public Matrix minus(Matrix other) {
        return sum("Subtraction", Operation.DIFFERENCE, other);
    }

    /** A vector with a number added to each entry. Any other matrix is refused, since A + 2 may mean A + 2 I. */
    public Matrix plus(Complex number) {
        return shifted(Operation.SUM, number);
    }

    /** The same for a real number. */
    public Matrix plus(double number) {
        return plus(Complex.of(number));
    }

    /** A vector with a number subtracted from each entry. Any other matrix is refused. */
    public Matrix minus(Complex number) {
        return shifted(Operation.DIFFERENCE, number);
    }

    /** The same for a real number. */
    public Matrix minus(double number) {
        return minus(Complex.of(number));
    }

    /** The product entry by entry. A row, a column or a 1×1 matrix spreads over the other operand. */
    public Matrix hadamard(Matrix other) {
        return spread(
                "hadamard", other, frame -> Spreading.apply(Operation.PRODUCT, frame, current(), other.current()));
    }

    /** The quotient entry by entry, which spreads as {@link #hadamard} does. */
    public Matrix elementDiv(Matrix other) {
        return spread(
                "elementDiv", other, frame -> Spreading.apply(Operation.QUOTIENT, frame, current(), other.current()));
    }

    /** Each entry to a power. A negative entry of a real matrix has no fractional power: it gives NaN, with a warning. */
    public Matrix elementPow(double exponent) {
        Block a = current();
        return exponent == 2
                ? Matrix.owning(Spreading.apply(Operation.PRODUCT, a, a, a), labels())
                : elementPow(Matrix.vector(exponent));
    }

    /** Each entry to its own power, which spreads as {@link #hadamard} does. */
    public Matrix elementPow(Matrix exponents) {
        if (current().isComplex() || exponents.isComplex()) {
            return spread(
                    "elementPow",
                    exponents,
                    frame -> Spreading.mapComplex(frame, current(), exponents.current(), EntryByEntry::power));
        }
        boolean[] lost = {false};
        Matrix powers = spread(
                "elementPow",
                exponents,
                frame -> Spreading.map(frame, current(), exponents.current(), (x, y) -> {
                    double power = Math.pow(x, y);
                    lost[0] |= x < 0 && Double.isFinite(y) && Double.isNaN(power);
                    return power;
                }));
        if (lost[0]) {
            Engine.current()
                    .warn(
                            "A negative entry has no real fractional power, so elementPow gives NaN for it; make the matrix complex first.");
        }
        return powers;
    }

    private static Complex power(Complex base, Complex exponent) {
        if (exponent.im() == 0) {
            return base.pow(exponent.re());
        }
        return base.equals(Complex.ZERO) && exponent.re() > 0
                ? Complex.ZERO
                : base.log().times(exponent).exp();
    }

    /** A function of each entry of a real matrix, called row by row. */
    public Matrix map(DoubleUnaryOperator function) {
        Block a = frozen();
        if (a.rows > 0 && a.cols > 0) {
            Shapes.requireReal("map", a, "use mapComplex, or real() first");
        }
        return Matrix.owning(
                Construction.generate(a.rows, a.cols, (i, j) -> function.applyAsDouble(a.get(i, j))), labels());
    }

    /** A function of each pair of entries of two real matrices, which spread as for {@link #hadamard}. */
    public Matrix map(Matrix other, DoubleBinaryOperator function) {
        Shapes.requireReal("map", other.isComplex() ? other.current() : current(), "take real() and imag() of it");
        return spread("map", other, frame -> Spreading.map(frame, frozen(), other.frozen(), function));
    }

    /** A complex function of each entry of a real or complex matrix. */
    public Matrix mapComplex(UnaryOperator<Complex> function) {
        return Matrix.owning(Entrywise.map(frozen(), function), labels());
    }

    private Matrix sum(String name, Operation operation, Matrix other) {
        Block a = current();
        Block b = other.current();
        Block sum = a.rows == b.rows && a.cols == b.cols
                ? Arithmetic.sum(name, a, operation == Operation.SUM ? 1 : -1, b)
                : Spreading.apply(operation, Spreading.larger(name, a, b), a, b);
        return labelled(sum, other);
    }

    private Matrix shifted(Operation operation, Complex number) {
        Block a = current();
        if (a.rows != 1 && a.cols != 1) {
            String sign = operation == Operation.SUM ? "+" : "-";
            throw new ShapeException("A number cannot be "
                    + (operation == Operation.SUM ? "added to" : "subtracted from") + " a " + a.shape()
                    + " matrix; write A " + sign + " 2 * eye(n) to shift the diagonal, or A.map { it " + sign
                    + " 2 } to change every entry.");
        }
        return Matrix.owning(Spreading.apply(operation, a, a, Block.of(number).realIfPossible()), labels());
    }

    private Matrix spread(String name, Matrix other, UnaryOperator<Block> inFrame) {
        Block a = current();
        Block b = other.current();
        return labelled(
                inFrame.apply(Spreading.isSingle(b) ? a : Spreading.isSingle(a) ? b : Spreading.larger(name, a, b)),
                other);
    }

    /** Operands of one shape give the first one's labels, even if it has none. */
    private Matrix labelled(Block result, Matrix other) {
        if (Labels.arePermuted(labels().rows(), other.rowLabels())
                || Labels.arePermuted(labels().cols(), other.colLabels())) {
            Engine.current()
                    .warn(
                            "Entries are paired by position, but the operands have the same labels in another order; index one of them by the other's labels first.");
        }
        boolean alike = other.rows() == current().rows && other.cols() == current().cols;
        return Matrix.owning(result, alike ? labels() : labels().or(other.labels(), result.rows, result.cols));
    }
}
