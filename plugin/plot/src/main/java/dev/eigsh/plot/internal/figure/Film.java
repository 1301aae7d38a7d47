package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import dev.eigsh.EigenIteration;
import dev.eigsh.Engine;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Iteration;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.QrIteration;
import dev.eigsh.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A traced iteration as a sequence of matrices, few enough to hold in one page. */
public final class Film {

    private static final int MOST_SHOTS = 2000;
    private static final int MOST_NUMBERS = 600_000;

    /**
     * The iterate after a move of a step, both counted from 1.
     *
     * @param converged the rows whose values have converged so far
     */
    public record Shot(Step step, int move, int moves, Matrix matrix, BitSet converged) {

        public boolean endsStep() {
            return move == moves;
        }

        /** Whether this entry is one of those below the subdiagonal that the step is chasing. */
        public boolean isBulge(int row, int col) {
            return !endsStep() && row - col > 1 && matrix.getComplex(row, col).abs() != 0;
        }

        public String caption() {
            String caption = "step " + step.number() + (moves > 1 ? ", move " + move + " of " + moves : "") + ", rows "
                    + step.firstActive() + ".." + step.lastActive();
            return endsStep() && step.deflated() > 0 ? caption + ": " + step.deflated() + " deflated" : caption;
        }
    }

    public final Iteration run;
    public final List<Shot> shots;
    public final List<String> notes = new ArrayList<>();

    /** The largest entry of any shot, so that one colour means one size throughout. */
    public final double largest;

    public Film(Iteration run) {
        this.run = run;
        List<Step> steps = picturedSteps(run);
        List<Shot> all = new ArrayList<>();
        BitSet converged = new BitSet();
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            List<Matrix> bulges = step.bulges();
            int moves = Math.max(1, bulges.size());
            for (int move = 1; move < moves; move++) {
                all.add(new Shot(step, move, moves, bulges.get(move - 1), converged));
            }
            converged = withDeflated(
                    converged,
                    step,
                    k + 1 < run.history().size() ? run.history().get(k + 1) : null);
            all.add(new Shot(step, moves, moves, step.t().orElseThrow(), converged));
        }
        Matrix last = all.get(all.size() - 1).matrix();
        shots = thinned(
                all, Math.min(MOST_SHOTS, MOST_NUMBERS / (last.rows() * last.cols() * (last.isComplex() ? 2 : 1))));
        largest = shots.stream()
                .flatMapToDouble(shot -> Arrays.stream(shot.matrix().abs().toColumnMajor()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (shots.size() < all.size()) {
            notes.add("thinned to " + shots.size() + " of " + all.size() + " moves");
        }
        if (steps.size() < run.iterations()) {
            notes.add("the first " + steps.size() + " of " + run.iterations() + " steps");
        }
    }

    private static List<Step> picturedSteps(Iteration run) {
        if (!(run instanceof QrIteration || run instanceof LrIteration || run instanceof EigenIteration)) {
            throw new InvalidOptionException(
                    "animate shows QR, LR, Jacobi and subspace iterations; for the convergence of this run, write plot().");
        }
        if (run.history().isEmpty()) {
            throw new InvalidOptionException(
                    run.iterations() == 0
                            ? "There is nothing to animate, because the run took no step."
                            : "The run kept no history to animate; run it again with trace: true.");
        }
        List<Step> steps =
                run.history().stream().takeWhile(step -> step.t().isPresent()).toList();
        if (steps.isEmpty()) {
            throw new InvalidOptionException(
                    "A run keeps the matrices of its steps only up to order 48; animate a smaller one, or write plot() for its convergence.");
        }
        return steps;
    }

    /** The rows that leave the active block, if the next step shows which they are; otherwise its last ones. */
    private static BitSet withDeflated(BitSet before, Step step, @Nullable Step next) {
        if (step.deflated() == 0) {
            return before;
        }
        BitSet rows = new BitSet();
        rows.set(step.firstActive(), step.lastActive() + 1);
        if (next != null) {
            rows.clear(next.firstActive(), next.lastActive() + 1);
        }
        if (rows.cardinality() != step.deflated()) {
            rows.clear();
            for (int row = before.previousClearBit(step.lastActive());
                    row >= 0 && rows.cardinality() < step.deflated();
                    row = before.previousClearBit(row - 1)) {
                rows.set(row);
            }
        }
        rows.or(before);
        return rows;
    }

    /** The beginning stays whole. Of the rest there remain the deflations, and evenly spaced ends of steps. */
    private static List<Shot> thinned(List<Shot> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        List<Shot> kept = new ArrayList<>(all.subList(0, most / 2));
        List<Shot> ends = all.subList(most / 2, all.size()).stream()
                .filter(Shot::endsStep)
                .toList();
        int stride = Magnitudes.ceilDiv(
                ends.size(), Math.max(1, most / 2 - all.get(0).matrix().rows()));
        IntStream.range(0, ends.size())
                .filter(k -> (ends.size() - 1 - k) % stride == 0
                        || ends.get(k).step().deflated() > 0)
                .forEach(k -> kept.add(ends.get(k)));
        return kept;
    }

    /** Those of the last iterate, which a run that was stopped has not found itself; none if it has overflowed. */
    public Matrix eigenvalues() {
        Matrix last = shots.get(shots.size() - 1).matrix();
        return Double.isFinite(last.norm()) ? Engine.quietly(last::eigvals) : Matrix.vector();
    }

    /** The eigenvalues as the first series, and a second that has a curve for each shot: its shifts. */
    public Plot plane() {
        List<Complex> values = eigenvalues().complexEntries();
        Plane plane = new Plane(values);
        double margin = 0.12 * plane.size;
        List<List<Point>> shifts = shots.stream()
                .map(shot -> shot.step().shifts().stream()
                        .filter(z -> Double.isFinite(z.abs()))
                        .map(plane::point)
                        .toList())
                .toList();
        List<Series> series = List.of(
                new Series(
                        "eigenvalues",
                        List.of(),
                        values.stream().map(plane::point).toList()),
                new Series("shifts", shifts, List.of()));
        return new Plot("", plane.realAxis(margin), plane.imaginaryAxis(margin), true, series, List.of());
    }
}
