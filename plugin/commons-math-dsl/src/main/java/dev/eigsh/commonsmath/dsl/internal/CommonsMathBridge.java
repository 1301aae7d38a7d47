package dev.eigsh.commonsmath.dsl.internal;

import dev.eigsh.Matrix;
import dev.eigsh.StructureException;
import dev.eigsh.commonsmath.CommonsMath;
import dev.eigsh.dsl.spi.Bridge;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Optional;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.AnyMatrix;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SparseRealMatrix;

/** Lets every function and option of the language take the matrices, vectors and numbers of Commons Math. */
public final class CommonsMathBridge implements Bridge {
    @Override
    public Optional<Object> adopt(Object value) {
        if (value instanceof AnyMatrix foreign) {
            return Optional.of(matrix(foreign));
        }
        if (value instanceof RealVector vector) {
            return Optional.of(CommonsMath.toMatrix(vector));
        }
        return value instanceof org.apache.commons.math3.complex.Complex number
                ? Optional.of(CommonsMath.toComplex(number))
                : Optional.empty();
    }

    @Override
    public Optional<Object> export(Matrix matrix, Class<?> type) {
        if (type == RealMatrix.class) {
            return Optional.of(CommonsMath.toRealMatrix(matrix));
        }
        if (type == RealVector.class) {
            return Optional.of(CommonsMath.toRealVector(matrix));
        }
        return type == FieldMatrix.class ? Optional.of(CommonsMath.toFieldMatrix(matrix)) : Optional.empty();
    }

    @Override
    public Optional<Object> export(SparseMatrix matrix, Class<?> type) {
        if (type == RealLinearOperator.class) {
            return Optional.of(CommonsMath.toRealOperator(matrix));
        }
        return type.isAssignableFrom(OpenMapRealMatrix.class) && RealMatrix.class.isAssignableFrom(type)
                ? Optional.of(CommonsMath.toRealMatrix(matrix))
                : Optional.empty();
    }

    @Override
    public Optional<LinearOperator> adoptOperator(Object value) {
        if (value instanceof SparseRealMatrix sparse) {
            return Optional.of(CommonsMath.toSparse(sparse));
        }
        return value instanceof RealLinearOperator operator && !(value instanceof AnyMatrix)
                ? Optional.of(CommonsMath.toOperator(operator))
                : Optional.empty();
    }

    @SuppressWarnings("unchecked") // the field vouches for the type of the entries
    static Matrix matrix(AnyMatrix foreign) {
        if (foreign instanceof RealMatrix real) {
            return CommonsMath.toMatrix(real);
        }
        if (foreign instanceof FieldMatrix<?> field && field.getField() instanceof ComplexField) {
            return CommonsMath.toMatrix((FieldMatrix<org.apache.commons.math3.complex.Complex>) field);
        }
        throw new StructureException("Only a RealMatrix or a FieldMatrix of Complex converts to a Matrix, not this "
                + foreign.getClass().getSimpleName()
                + "; convert its entries first, as MatrixUtils.fractionMatrixToRealMatrix does.");
    }
}
