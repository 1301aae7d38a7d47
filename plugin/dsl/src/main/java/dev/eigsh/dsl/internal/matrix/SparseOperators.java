package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.dsl.internal.value.Bridges;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.MissingMethodException;
import groovy.lang.Range;
import java.util.List;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The operators of a sparse matrix. With another sparse matrix or a number it stays sparse, and with a dense one it does not. */
@SuppressWarnings("DoNotCallSuggester") // only Groovy calls them, and some only refuse
public final class SparseOperators {

    private SparseOperators() {}

    public static Matrix plus(SparseMatrix self, Matrix other) {
        return self.dense().plus(other);
    }

    public static Matrix plus(Matrix self, SparseMatrix other) {
        return self.plus(other.dense());
    }

    public static Matrix minus(SparseMatrix self, Matrix other) {
        return self.dense().minus(other);
    }

    public static Matrix minus(Matrix self, SparseMatrix other) {
        return self.minus(other.dense());
    }

    public static SparseMatrix plus(SparseMatrix self, Number scalar) {
        throw noShift("+");
    }

    public static SparseMatrix minus(SparseMatrix self, Number scalar) {
        throw noShift("-");
    }

    private static ShapeException noShift(String sign) {
        return new ShapeException(
                "A number cannot be added to a sparse matrix; to shift it, write S " + sign + " x * speye(S.rows).");
    }

    public static SparseMatrix multiply(SparseMatrix self, SparseMatrix other) {
        return self.times(other);
    }

    public static Matrix multiply(LinearOperator self, Matrix other) {
        return self.times(other);
    }

    public static Matrix multiply(LinearOperator self, List<?> other) {
        return self.times(Matrices.operand(other));
    }

    public static Matrix multiply(Matrix self, SparseMatrix other) {
        if (self.cols() != other.rows()) {
            throw new ShapeException("Cannot multiply " + Scalars.describe(self) + " by " + Scalars.describe(other)
                    + "; the first needs as many columns as the second has rows.");
        }
        return other.transpose().times(self.transpose()).transpose();
    }

    public static SparseMatrix multiply(SparseMatrix self, Number factor) {
        return self.times(factor.doubleValue());
    }

    public static SparseMatrix multiply(SparseMatrix self, Complex factor) {
        return self.times(factor);
    }

    public static SparseMatrix multiply(Number self, SparseMatrix matrix) {
        return matrix.times(self.doubleValue());
    }

    public static SparseMatrix multiply(Complex self, SparseMatrix matrix) {
        return matrix.times(self);
    }

    public static SparseMatrix div(SparseMatrix self, Number divisor) {
        return self.div(divisor.doubleValue());
    }

    public static SparseMatrix negative(SparseMatrix self) {
        return self.negate();
    }

    public static SparseMatrix positive(SparseMatrix self) {
        return self;
    }

    public static SparseMatrix power(SparseMatrix self, Number exponent) {
        if (self.rows() != self.cols() || exponent.doubleValue() != exponent.intValue() || exponent.intValue() < 0) {
            throw new ShapeException(
                    "A sparse matrix must be square for a power, and the exponent a whole number from 0 up; for the inverse, write S.solve(b).");
        }
        SparseMatrix power = SparseMatrix.identity(self.rows());
        for (int bit = Integer.highestOneBit(exponent.intValue()); bit > 0; bit >>= 1) {
            power = power.times(power);
            power = (exponent.intValue() & bit) == 0 ? power : power.times(self);
        }
        return power.withLabels(self.rowLabels(), self.colLabels());
    }

    /** Two numbers or labels name an entry, and all else a sparse block. */
    public static Object getAt(SparseMatrix self, List<?> indices) {
        if (indices.size() != 2 || indices instanceof Range) {
            throw twoIndices();
        }
        Axis down = Axis.rows(self);
        Axis across = Axis.cols(self);
        if (Subscript.isSingle(indices.get(0)) && Subscript.isSingle(indices.get(1))) {
            Complex entry = self.getComplex(down.position(indices.get(0)), across.position(indices.get(1)));
            return self.isComplex() ? entry : (Object) entry.re();
        }
        return self.select(down.positions(indices.get(0)), across.positions(indices.get(1)));
    }

    public static Object getAt(SparseMatrix self, Number index) {
        throw twoIndices();
    }

    private static ShapeException twoIndices() {
        return new ShapeException("A sparse matrix takes two indices, as in S[i, j] or S[i, 0..-1].");
    }

    public static void putAt(SparseMatrix self, List<?> indices, @Nullable Object value) {
        throw new StructureException(
                "A sparse matrix cannot be changed; add sparse([i], [j], [x], shape: S.shape) to it, or build it with all its entries.");
    }

    public static <T> T asType(SparseMatrix self, Class<T> type) {
        return type == Matrix.class
                ? type.cast(self.dense())
                : Bridges.export(self, type).orElseGet(() -> DefaultGroovyMethods.asType(self, type));
    }

    /** Groovy asks this for a name that no method has. One that a dense matrix has is answered with what to write. */
    public static Object methodMissing(SparseMatrix self, String name, Object arguments) {
        if (InvokerHelper.getMetaClass(Matrix.class)
                        .respondsTo(Matrix.identity(1), name)
                        .isEmpty()
                || !InvokerHelper.getMetaClass(self).respondsTo(self, name).isEmpty()) {
            throw new MissingMethodException(name, SparseMatrix.class, InvokerHelper.asArray(arguments));
        }
        String instead = switch (name) {
            case "eig", "eigvals", "schur", "qz", "power", "inverseIteration", "rayleigh", "subspace" ->
                "S.eigs(k) for k of the values, or ";
            case "svd", "svdvals" -> "S.svds(k) for the k largest values, or ";
            case "inv", "lu", "cholesky", "chol" -> "S.solve(b) to solve a system, or ";
            default -> "";
        };
        throw new StructureException(name + " needs a dense matrix; write " + instead + "S.dense()." + name
                + "() if all " + self.rows() + "x" + self.cols() + " entries fit in memory.");
    }
}
