package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigMethod;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tridiagonal.Bisection;
import dev.eigsh.internal.tridiagonal.DivideAndConquer;
import dev.eigsh.internal.tridiagonal.InverseIteration;
import dev.eigsh.internal.tridiagonal.Mrrr;
import dev.eigsh.internal.tridiagonal.RootFreeQr;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;
import dev.eigsh.internal.tridiagonal.TridiagonalQr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a tridiagonal solver on each unreduced block of T, at that block's own scale, and joins the results. */
final class TridiagonalEigen {
    private record Piece(int start, TridiagonalMatrix t, int exponent) {
        int countBelow(double shift) {
            return t.countBelow(Math.scalb(shift, -exponent))[0];
        }

        void unscale(double[] values, double[] target, int at) {
            System.arraycopy(values, 0, target, at, values.length);
            Entrywise.scaleByPowerOfTwo(Block.column(target).rows(at, at + values.length), exponent);
        }
    }

    private TridiagonalEigen() {}

    /** The vectors are those of T multiplied by Z, if that is given. */
    static Spectrum byQr(Context context, TridiagonalMatrix t, @Nullable Block z, int maxIterations) {
        boolean converged = TridiagonalQr.run(context, t, z, Budget.of(maxIterations, t.order()));
        return new Spectrum(Block.column(t.diagonal), z, "qr", converged);
    }

    static Spectrum valuesByQr(Context context, TridiagonalMatrix t, int maxIterations) {
        Budget budget = Budget.of(maxIterations, t.order());
        boolean converged = true;
        for (Piece piece : split(t)) {
            converged &= RootFreeQr.run(context, piece.t, budget);
            piece.unscale(piece.t.diagonal, t.diagonal, piece.start);
        }
        return new Spectrum(Block.column(t.diagonal), null, "qr", converged);
    }

    static Spectrum byDivision(Context context, TridiagonalMatrix t, int maxIterations) {
        int n = t.order();
        Block z = Block.zeros(n, n);
        boolean converged = true;
        for (Piece piece : split(t)) {
            Block part = z.square(piece.start, piece.start + piece.t.order());
            converged &= DivideAndConquer.run(context, piece.t, part, maxIterations);
            piece.unscale(piece.t.diagonal, t.diagonal, piece.start);
        }
        return new Spectrum(Block.column(t.diagonal), z, "divide", converged);
    }

    /** Bisection or MRRR, which compute only the selected part. */
    static Spectrum inPart(Context context, TridiagonalMatrix t, EigMethod method, Selection selection, Wanted wanted) {
        List<Piece> pieces = split(t);
        int[][] ranges = ranges(context, t, pieces, selection);
        int count = 0;
        for (int[] range : ranges) {
            count += range[1] - range[0];
        }
        double[] values = new double[count];
        Block z = wanted.right() ? Block.zeros(t.order(), count) : null;
        int rescued = 0;
        for (int p = 0, at = 0; p < ranges.length; p++) {
            Piece piece = pieces.get(p);
            int size = ranges[p][1] - ranges[p][0];
            Block part = z == null ? null : z.sub(piece.start, at, piece.t.order(), size);
            if (size > 0 && method == EigMethod.MRRR && piece.t.order() > 1) {
                Mrrr mrrr = new Mrrr(context, piece.t, ranges[p][0], ranges[p][1]);
                piece.unscale(mrrr.values(), values, at);
                rescued += part == null ? 0 : mrrr.vectors(part);
            } else if (size > 0) {
                piece.unscale(bisect(context, piece.t, ranges[p], part), values, at);
            }
            at += size;
        }
        String name = method == EigMethod.MRRR ? "mrrr" : "bisection";
        String rescue = rescued == 0 ? "" : ", with inverse iteration for " + rescued + " of " + count + " vectors";
        return new Spectrum(Block.column(values), z, name + rescue);
    }

    private static double[] bisect(Context context, TridiagonalMatrix t, int[] range, @Nullable Block z) {
        double[] values = Bisection.values(context, t, range[0], range[1]);
        if (z != null && t.order() == 1) {
            z.addToDiagonal(1);
        } else if (z != null) {
            InverseIteration.fill(context, t, values, z, Order.range(0, z.cols));
        }
        return values;
    }

    private static List<Piece> split(TridiagonalMatrix t) {
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0, to; from < t.order(); from = to) {
            to = t.blockEnd(from);
            TridiagonalMatrix part = t.part(from, to);
            pieces.add(new Piece(from, part, part.scaleToUnit()));
        }
        return pieces;
    }

    /** Which of each block's own indices the selection covers. */
    private static int[][] ranges(Context context, TridiagonalMatrix t, List<Piece> pieces, Selection selection) {
        double low = selection.low();
        double high = Math.nextUp(selection.high());
        boolean byIndex = selection.to() - selection.from() < t.order();
        if (byIndex) {
            double margin = 8 * Precision.EPS * t.norm() + Math.sqrt(Precision.TINY);
            low = Bisection.values(context, t, selection.from(), selection.from() + 1)[0] - margin;
            high = Bisection.values(context, t, selection.to() - 1, selection.to())[0] + margin;
        }
        int[][] ranges = new int[pieces.size()][];
        for (int p = 0; p < ranges.length; p++) {
            ranges[p] = new int[] {pieces.get(p).countBelow(low), pieces.get(p).countBelow(high)};
        }
        return byIndex ? trimmed(context, pieces, ranges, selection) : ranges;
    }

    /** Eigenvalues that tie with either end of an index range have come in too, from any of the blocks. */
    private static int[][] trimmed(Context context, List<Piece> pieces, int[][] ranges, Selection selection) {
        int below = 0;
        int count = 0;
        for (int[] range : ranges) {
            below += range[0];
            count += range[1] - range[0];
        }
        if (count == selection.to() - selection.from()) {
            return ranges;
        }
        double[] candidates = new double[count];
        int[] owners = new int[count];
        for (int p = 0, at = 0; p < ranges.length; p++) {
            pieces.get(p)
                    .unscale(Bisection.values(context, pieces.get(p).t, ranges[p][0], ranges[p][1]), candidates, at);
            for (int i = ranges[p][0]; i < ranges[p][1]; i++) {
                owners[at++] = p;
            }
        }
        int[] order = Order.ascending(candidates);
        for (int rank = 0; rank < count; rank++) {
            ranges[owners[order[rank]]][0] += below + rank < selection.from() ? 1 : 0;
            ranges[owners[order[rank]]][1] -= below + rank >= selection.to() ? 1 : 0;
        }
        return ranges;
    }
}
