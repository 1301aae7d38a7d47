package dev.eigsh.internal.vectors;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The eigenvectors of Z T Zᴴ. Panels of vectors are independent tasks, and within one, all but the diagonal blocks of
 * the substitution is matrix multiplication.
 */
public final class SchurVectors {
    private final Context context;
    private final Block t;
    private final Block values;
    private final Block vectors;
    private final double noise;

    /** For each vector, the sine of its angle to the span of those before it. */
    private final double[] sines;

    private SchurVectors(Context context, Block t, Block vectors, double noise) {
        this.vectors = vectors;
        this.noise = noise;
        this.sines = new double[t.cols];
        this.context = context;
        this.t = t;
        this.values = QuasiTriangular.eigenvalues(t);
    }

    /**
     * T has norm about 1. If it is real, the two columns of a conjugate pair hold the real and the imaginary part of
     * the first one's vector. The largest entry of each vector is of the order of 1.
     *
     * @param noise the norm of T's rounding errors in one column, or 0 if even its tiniest entries are to be believed
     */
    public static SchurVectors of(Context context, Block t, Block z, double noise) {
        Block normal = noise > 0 ? NormalVectors.of(t, z) : null;
        Block vectors = normal == null ? z.like(z.rows, t.cols) : normal;
        SchurVectors solver = new SchurVectors(context, t, vectors, noise);
        if (normal != null) {
            Arrays.fill(solver.sines, 1);
            return solver;
        }
        int width = context.tuning.vectorPanel();
        int panels = Strips.count(t.cols, width);
        context.workers.forEach(panels, task -> {
            context.cubicProgress("eigenvectors", panels - task, panels);
            int from = solver.boundary((panels - 1 - task) * width);
            int to = solver.boundary(Math.min(t.cols, (panels - task) * width));
            context.products.add(vectors.cols(from, to), 1, z.cols(0, to), solver.solvePanel(from, to));
        });
        return solver;
    }

    public Block vectors() {
        return vectors;
    }

    /** About the least angle between a vector and the span of those before it. */
    public double independence() {
        double least = 1;
        for (double sine : sines) {
            least = Math.min(least, sine);
        }
        return least;
    }

    /** The nearest cut that does not split a 2×2 block. */
    private int boundary(int k) {
        return QuasiTriangular.startsPair(t, k - 1) ? k + 1 : k;
    }

    private Block solvePanel(int from, int to) {
        Block x = t.like(to, to - from);
        List<BackSubstitution> solvers = new ArrayList<>();
        for (int k = from; k < to; k += QuasiTriangular.sizeStartingAt(t, k)) {
            Block column = x.col(k - from);
            Block imaginary = QuasiTriangular.startsPair(t, k) ? x.col(k - from + 1) : null;
            solvers.add(new BackSubstitution(
                    t, k, values.entry(k, 0), noise, column.real(), t.isComplex() ? column.imag() : imaginary));
        }
        int height = context.tuning.panel();
        for (int end = to; end > 0; ) {
            context.checkpoint();
            int top = boundary(Math.max(0, end - 2) / height * height);
            for (BackSubstitution solver : solvers) {
                solver.solveRows(top, end);
            }
            if (top > 0) {
                Block started = x.cols(Math.max(0, top - from), x.cols);
                context.products.add(started.rows(0, top), -1, t.sub(0, top, top, end - top), started.rows(top, end));
            }
            end = top;
        }
        for (int k = from; k < to; k += QuasiTriangular.sizeStartingAt(t, k)) {
            int last = k + QuasiTriangular.sizeStartingAt(t, k) - 1;
            Block vector = x.cols(k - from, last + 1 - from);
            Entrywise.scaleToUnit(vector);
            sines[k] = Norms.largest(vector.row(k));
            sines[last] = Norms.largest(vector.row(last));
        }
        return x;
    }
}
