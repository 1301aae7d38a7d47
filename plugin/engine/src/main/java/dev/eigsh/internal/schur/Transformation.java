package dev.eigsh.internal.schur;

import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** A unitary U that has been applied near the diagonal, and is still owed to the entries farther away. */
public interface Transformation {
    /** A = A U, for some whole rows. */
    void applyToCols(Context context, Block a);

    /** A = Uᴴ A, for some whole columns. */
    void applyToRows(Context context, Block a);

    /** The runs from {@code firstRun} on, which end before row and column {@code to}. */
    static Transformation of(Waves waves, int firstRun, int to) {
        return waves.kind == Waves.Kind.COMPLEX_REFLECTORS
                ? new RecordedComplex(waves, firstRun, to)
                : new Recorded(waves, firstRun, to);
    }

    /** U is dense in the rows and columns from {@code first} on. */
    record Dense(Block u, int first) implements Transformation {
        @Override
        public void applyToCols(Context context, Block a) {
            Block part = a.cols(first, first + u.rows);
            part.copyFrom(context.products.times(part, u));
        }

        @Override
        public void applyToRows(Context context, Block a) {
            Block part = a.rows(first, first + u.rows);
            part.copyFrom(context.products.adjointTimes(u, part));
        }
    }

    /** U is runs of real reflectors, for the wave kernel. */
    record Recorded(Waves waves, int firstRun, int to) implements Transformation {
        @Override
        public void applyToCols(Context context, Block a) {
            context.kernel.apply(waves, firstRun, a.cols(0, to), Orientation.AS_STORED);
        }

        @Override
        public void applyToRows(Context context, Block a) {
            context.kernel.apply(waves, firstRun, a.rows(0, to), Orientation.TRANSPOSED);
        }
    }

    /** The same for complex reflectors, which are applied one by one to strips that stay in cache. */
    record RecordedComplex(Waves waves, int firstRun, int to) implements Transformation {
        private static final int STRIP = 64;

        @Override
        public void applyToCols(Context context, Block a) {
            for (int top = 0; top < a.rows; top += STRIP) {
                reflect(context, a.sub(top, 0, Math.min(STRIP, a.rows - top), to), 0);
            }
        }

        @Override
        public void applyToRows(Context context, Block a) {
            Waves.Span span = waves.span(firstRun);
            Block rows = a.rows(span.first(), Math.min(to, span.first() + span.length()));
            for (int left = 0; left < a.cols; left += STRIP) {
                Block part = rows.cols(left, Math.min(a.cols, left + STRIP));
                Block strip = part.adjoint();
                reflect(context, strip, span.first());
                part.copyAdjointFrom(strip);
            }
        }

        /** The strip starts at the given column of the whole. */
        private void reflect(Context context, Block strip, int firstColumn) {
            for (int run = firstRun; run < waves.runCount(); run++) {
                for (int step = 0, j = waves.firstColumn(run) - firstColumn; step < waves.length(run); step++, j++) {
                    context.kernel.reflectComplex(
                            strip.rows,
                            strip.re,
                            strip.im(),
                            strip.at(0, j),
                            strip.stride,
                            strip.at(0, Math.min(j + 2, strip.cols - 1)),
                            waves.coefficients(),
                            waves.start(run) + step * waves.kind.coefficients);
                }
            }
        }
    }
}
