package dev.eigsh.internal.runtime;

import static dev.eigsh.internal.kernel.Orientation.AS_STORED;
import static dev.eigsh.internal.kernel.Orientation.TRANSPOSED;

import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/** Matrix products, real or complex, shared among threads. The result never depends on how many there are. */
public final class Products {
    /** Multiplications up to which copying into packed panels would cost more than it saves. */
    private static final double TOO_SMALL_TO_PACK = 1024;

    /** Multiplications that take some ten microseconds, from which handing half to a worker pays. */
    private static final double PARALLEL_MULTIPLY = 4e5;

    private static final double PARALLEL_MATRIX_VECTOR = 3e4;

    /** Multiplications in one task: few enough to notice an interrupt soon. */
    private static final double LONGEST_TASK = 5e8;

    /** The tallest register tile. A cut on a multiple of it leaves no partial tile inside the matrix. */
    private static final int GRAIN = 32;

    /** Columns that meet both parts of a complex vector while they are in cache. */
    private static final int CACHED_COLUMNS = 16;

    private enum Loop {
        BY_COLUMNS,
        MATRIX_VECTOR,
        PACKED,
        LOWER
    }

    private final Kernel kernel;
    private final Workers workers;

    Products(Kernel kernel, Workers workers) {
        this.kernel = kernel;
        this.workers = workers;
    }

    /** A B. */
    public Block times(Block a, Block b) {
        Block c = Block.zeros(a.rows, b.cols, Field.of(a, b));
        add(c, 1, a, b);
        return c;
    }

    /** Aᴴ B. */
    public Block adjointTimes(Block a, Block b) {
        Block c = Block.zeros(a.cols, b.cols, Field.of(a, b));
        addAdjointTimes(c, 1, a, b);
        return c;
    }

    /** A Bᴴ. */
    public Block timesAdjoint(Block a, Block b) {
        Block c = Block.zeros(a.rows, b.rows, Field.of(a, b));
        addTimesAdjoint(c, 1, a, b);
        return c;
    }

    /** C += alpha A B. */
    public void add(Block c, double alpha, Block a, Block b) {
        addPlanes(c, alpha, a, AS_STORED, b, AS_STORED);
    }

    /** C += alpha Aᴴ B. */
    public void addAdjointTimes(Block c, double alpha, Block a, Block b) {
        addPlanes(c, alpha, a, TRANSPOSED, b, AS_STORED);
    }

    /** C += alpha A Bᴴ. */
    public void addTimesAdjoint(Block c, double alpha, Block a, Block b) {
        if (c.cols == 1) {
            add(c, alpha, a, b.adjoint());
        } else {
            addPlanes(c, alpha, a, AS_STORED, b, TRANSPOSED);
        }
    }

    /** C += alpha A Bᴴ, on and below the diagonal of a C that is at least as tall as it is wide. */
    public void addLower(Block c, double alpha, Block a, Block b) {
        double work = 0.5 * c.rows * c.cols * a.cols;
        int parts = work < PARALLEL_MULTIPLY ? 1 : parts(c.cols, tasks(work), Integer.MAX_VALUE);
        workers.fromBothEnds(parts, part -> {
            int left = cutTriangle(c.cols, part, parts);
            int right = cutTriangle(c.cols, part + 1, parts);
            Block piece = c.sub(left, left, c.rows - left, right - left);
            byPlanes(piece, alpha, a.rows(left, a.rows), AS_STORED, b.rows(left, right), TRANSPOSED, Loop.LOWER);
        });
    }

    /** Where part {@code index} of a lower triangle's columns starts, if all are to have about the same area. */
    private static int cutTriangle(int order, int index, int parts) {
        return index == parts ? order : (int) (order * (1 - Math.sqrt(1 - (double) index / parts))) & -4;
    }

    private void addPlanes(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        if (c.rows == 0 || c.cols == 0 || a.rows == 0 || a.cols == 0) {
            return;
        }
        // The whole product's shape chooses the loop, so that the way it is cut cannot change a sum.
        boolean vector = c.cols == 1;
        double work = (double) a.rows * a.cols * c.cols;
        Loop loop = ofA == AS_STORED && (a.cols == 1 || (work <= TOO_SMALL_TO_PACK && !vector))
                ? Loop.BY_COLUMNS
                : vector ? Loop.MATRIX_VECTOR : Loop.PACKED;
        if (work * c.field().planes < (vector ? PARALLEL_MATRIX_VECTOR : PARALLEL_MULTIPLY)) {
            addPiece(c, alpha, a, ofA, b, ofB, loop);
            return;
        }
        int wanted = tasks(work);
        int colParts = parts(c.cols, (int) Math.round(Math.sqrt((double) wanted * c.cols / c.rows)), wanted);
        int rowParts = parts(c.rows, (wanted + colParts - 1) / colParts, wanted);
        workers.fromBothEnds(rowParts * colParts, task -> {
            int top = cut(c.rows, task % rowParts, rowParts);
            int bottom = cut(c.rows, task % rowParts + 1, rowParts);
            int left = cut(c.cols, task / rowParts, colParts);
            int right = cut(c.cols, task / rowParts + 1, colParts);
            Block partOfA = ofA == TRANSPOSED ? a.cols(top, bottom) : a.rows(top, bottom);
            Block partOfB = ofB == TRANSPOSED ? b.rows(left, right) : b.cols(left, right);
            addPiece(c.sub(top, left, bottom - top, right - left), alpha, partOfA, ofA, partOfB, ofB, loop);
        });
    }

    private int tasks(double work) {
        return workers.size() * (int) Math.ceil(work / LONGEST_TASK / workers.size());
    }

    private static int parts(int length, int preferred, int most) {
        return Math.max(1, Math.min(Math.min(preferred, most), length / GRAIN));
    }

    /** Where part {@code index} of {@code parts} starts: on a multiple of the kernels' tile size. */
    public static int cut(int length, int index, int parts) {
        long even = (long) length * index / parts;
        return index == parts ? length : (int) Math.min(length, (even + GRAIN / 2) / GRAIN * GRAIN);
    }

    private void addPiece(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB, Loop loop) {
        if (loop != Loop.MATRIX_VECTOR || !b.isComplex()) {
            byPlanes(c, alpha, a, ofA, b, ofB, loop);
            return;
        }
        for (int from = 0; from < a.cols; from += CACHED_COLUMNS) {
            int to = Math.min(a.cols, from + CACHED_COLUMNS);
            Block y = ofA == TRANSPOSED ? c.rows(from, to) : c;
            byPlanes(y, alpha, a.cols(from, to), ofA, ofA == TRANSPOSED ? b : b.rows(from, to), ofB, loop);
        }
    }

    private void byPlanes(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB, Loop loop) {
        double signA = ofA == TRANSPOSED ? -1 : 1;
        double signB = ofB == TRANSPOSED ? -1 : 1;
        addReal(c.real(), alpha, a.real(), ofA, b.real(), ofB, loop);
        if (b.isComplex()) {
            addReal(c.imag(), alpha * signB, a.real(), ofA, b.imag(), ofB, loop);
        }
        if (a.isComplex()) {
            addReal(c.imag(), alpha * signA, a.imag(), ofA, b.real(), ofB, loop);
            if (b.isComplex()) {
                addReal(c.real(), -alpha * signA * signB, a.imag(), ofA, b.imag(), ofB, loop);
            }
        }
    }

    private void addReal(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB, Loop loop) {
        if (loop == Loop.BY_COLUMNS) {
            addByColumns(c, alpha, a, b, ofB);
        } else if (loop != Loop.MATRIX_VECTOR) {
            kernel.multiply(c, loop == Loop.LOWER ? 0 : c.cols, alpha, a, ofA, b, ofB);
        } else if (ofA == TRANSPOSED) {
            kernel.transposeTimesVector(c.re, c.offset, alpha, a, b.re, b.offset);
        } else {
            kernel.timesVector(c.re, c.offset, alpha, a, b.re, b.offset);
        }
    }

    private void addByColumns(Block c, double alpha, Block a, Block b, Orientation ofB) {
        for (int j = 0; j < c.cols; j++) {
            for (int p = 0; p < a.cols; p++) {
                double weight = alpha * (ofB == TRANSPOSED ? b.get(j, p) : b.get(p, j));
                kernel.addScaled(c.rows, c.re, c.at(0, j), weight, a.re, a.at(0, p));
            }
        }
    }
}
