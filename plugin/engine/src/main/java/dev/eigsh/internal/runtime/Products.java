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

    private void addPlanes(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        if (c.rows == 0 || c.cols == 0 || a.rows == 0 || a.cols == 0) {
            return;
        }
        double signA = ofA == TRANSPOSED ? -1 : 1;
        double signB = ofB == TRANSPOSED ? -1 : 1;
        addReal(c.real(), alpha, a.real(), ofA, b.real(), ofB);
        if (b.isComplex()) {
            addReal(c.imag(), alpha * signB, a.real(), ofA, b.imag(), ofB);
        }
        if (a.isComplex()) {
            addReal(c.imag(), alpha * signA, a.imag(), ofA, b.real(), ofB);
            if (b.isComplex()) {
                addReal(c.real(), -alpha * signA * signB, a.imag(), ofA, b.imag(), ofB);
            }
        }
    }

    private void addReal(Block c, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        boolean vector = c.cols == 1;
        double work = (double) a.rows * a.cols * c.cols;
        if (work <= TOO_SMALL_TO_PACK && !vector && ofA == AS_STORED) {
            addByColumns(c, alpha, a, b, ofB);
            return;
        }
        if (work < (vector ? PARALLEL_MATRIX_VECTOR : PARALLEL_MULTIPLY)) {
            addPiece(c, c.cols, alpha, a, ofA, b, ofB);
            return;
        }
        int wanted = workers.size() * (int) Math.ceil(work / LONGEST_TASK / workers.size());
        int colParts = parts(c.cols, (int) Math.round(Math.sqrt((double) wanted * c.cols / c.rows)), wanted);
        int rowParts = parts(c.rows, (wanted + colParts - 1) / colParts, wanted);
        workers.forEach(rowParts * colParts, task -> {
            int top = cut(c.rows, task % rowParts, rowParts);
            int bottom = cut(c.rows, task % rowParts + 1, rowParts);
            int left = cut(c.cols, task / rowParts, colParts);
            int right = cut(c.cols, task / rowParts + 1, colParts);
            Block partOfA = ofA == TRANSPOSED ? a.cols(top, bottom) : a.rows(top, bottom);
            Block partOfB = ofB == TRANSPOSED ? b.rows(left, right) : b.cols(left, right);
            addPiece(c.sub(top, left, bottom - top, right - left), c.cols, alpha, partOfA, ofA, partOfB, ofB);
        });
    }

    private static int parts(int length, int preferred, int most) {
        return Math.max(1, Math.min(Math.min(preferred, most), length / GRAIN));
    }

    /** Where part {@code index} of {@code parts} starts: on a multiple of the kernels' tile size. */
    public static int cut(int length, int index, int parts) {
        long even = (long) length * index / parts;
        return index == parts ? length : (int) Math.min(length, (even + GRAIN / 2) / GRAIN * GRAIN);
    }

    /** The whole product's width chooses the loop, so that the way it is cut cannot change a sum. */
    private void addPiece(Block c, int wholeWidth, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        if (a.cols == 1 && ofA == AS_STORED) {
            addByColumns(c, alpha, a, b, ofB);
        } else if (wholeWidth > 1) {
            kernel.multiply(c, alpha, a, ofA, b, ofB);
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
