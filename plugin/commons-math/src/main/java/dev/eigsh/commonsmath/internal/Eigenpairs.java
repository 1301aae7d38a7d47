package dev.eigsh.commonsmath.internal;

import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Eigenvalues and a real basis. The two columns of a conjugate pair are the real and the imaginary part of the first vector. */
public final class Eigenpairs {

    public final double[] re;
    public final double[] im;

    /** Column after column. */
    final double[] columns;

    public Eigenpairs(Eigen eigen) {
        Matrix values = eigen.values();
        re = values.real().toColumnMajor();
        im = values.isComplex() ? values.imag().toColumnMajor() : new double[re.length];
        columns = eigen.vectors().real().toColumnMajor();
        double[] imaginary = values.isComplex() ? eigen.vectors().imag().toColumnMajor() : im;
        for (int j = 0, n = re.length; j < n; j++) {
            if (im[j] > 0) {
                System.arraycopy(imaginary, j * n, columns, (j + 1) * n, n);
            }
        }
    }

    public Matrix basis() {
        return Matrix.ofColumnMajor(re.length, re.length, columns);
    }

    Matrix column(int j) {
        return Matrix.vector(Arrays.copyOfRange(columns, j * re.length, (j + 1) * re.length));
    }

    void setColumn(int j, Matrix column) {
        System.arraycopy(column.toColumnMajor(), 0, columns, j * re.length, re.length);
    }

    /** For real values. Equal ones keep their order. */
    void sortDescending() {
        int n = re.length;
        double[] values = re.clone();
        double[] vectors = columns.clone();
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted((i, j) -> Double.compare(values[j], values[i]))
                .mapToInt(j -> j)
                .toArray();
        for (int j = 0; j < n; j++) {
            re[j] = values[order[j]];
            System.arraycopy(vectors, order[j] * n, columns, j * n, n);
        }
    }
}
