package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.PlainKernel;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;

/** The bulge of {@link DoubleShiftBulge} on a complex matrix, where its two shifts need not be conjugates. */
final class ComplexBulge implements Bulge {
    private final Kernel kernel;
    private final Block h;
    private final Block column = Block.zeros(3, 1, Field.COMPLEX);
    private int top;
    private int edge;

    ComplexBulge(Kernel kernel, Block h) {
        this.kernel = kernel;
        this.h = h;
        this.edge = h.cols;
    }

    @Override
    public List<Block> forms() {
        return List.of(h);
    }

    @Override
    public void confineTo(int top, int edge) {
        this.top = top;
        this.edge = edge;
    }

    @Override
    public void step(ShiftPair shifts, int k, int from, int to, double[] left, double[] right, int at) {
        int order = Math.min(3, to - k);
        Block x = k == from ? firstColumn(shifts, k, order) : h.sub(k, k - 1, order, 1);
        left[at + 4] = -Householder.make(x);
        for (int i = 1; i < 3; i++) {
            left[at + 2 * i - 2] = i < order ? x.get(i, 0) : 0;
            left[at + 2 * i - 1] = i < order ? x.getIm(i, 0) : 0;
        }
        x.rows(1, order).clear();
        PlainKernel.reflectTriples(edge - k, h.re, h.im(), h.at(k, k), h.stride, 1, order - 1, left, at, -1);
        kernel.reflectComplex(
                Math.min(k + 4, to) - top, h.re, h.im(), h.at(top, k), h.stride, h.at(top, k + order - 1), left, at);
    }

    /** A multiple of the entries that (H - μ₁)(H - μ₂) has in column k, were H to start there. */
    private Block firstColumn(ShiftPair shifts, int k, int order) {
        Complex first = h.entry(k, k).minus(shifts.first());
        Complex second = h.entry(k, k).minus(shifts.second());
        double unit = Precision.unitScale(second.abs() + h.size(k + 1, k));
        Complex below = h.entry(k + 1, k).times(unit);
        column.set(0, 0, first.times(second.times(unit)).plus(h.entry(k, k + 1).times(below)));
        column.set(1, 0, below.times(first.plus(h.entry(k + 1, k + 1).minus(shifts.second()))));
        column.set(2, 0, order == 3 ? below.times(h.entry(k + 2, k + 1)) : Complex.ZERO);
        return column.rows(0, order);
    }
}
