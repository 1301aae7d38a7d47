package dev.eigsh.internal.kernel;

/** Matrix products, real or complex, shared among threads. The result never depends on how many there are. */
public final class Products {
    private static final double TOO_SMALL_TO_PACK = 1024;
    private static final double PARALLEL_MULTIPLY = 4e5;
    private static final double PARALLEL_MATRIX_VECTOR = 3e4;

    /** Multiplications in one task: few enough to notice an interrupt soon. */
    private static final double LONGEST_TASK = 5e8;

    private static final int GRAIN = 32;

    private final Kernel kernel;
    private final Crew crew;

    Products(Kernel kernel, Crew crew) {
        this.kernel = kernel;
        this.crew = crew;
    }

    /** A B. */
    public Block times(Block a, Block b) {
        Block c = Block.zeros(a.rows, b.cols, a.isComplex() || b.isComplex());
        add(c, 1, a, b);
        return c;
    }

    /** Aᴴ B. */
    public Block adjointTimes(Block a, Block b) {
        Block c = Block.zeros(a.cols, b.cols, a.isComplex() || b.isComplex());
        addAdjointTimes(c, 1, a, b);
        return c;
    }

    /** A Bᴴ. */
    public Block timesAdjoint(Block a, Block b) {
        Block c = Block.zeros(a.rows, b.rows, a.isComplex() || b.isComplex());
        addTimesAdjoint(c, 1, a, b);
        return c;
    }

    /** C += alpha A B. */
    public void add(Block c, double alpha, Block a, Block b) {
        addPlanes(c, alpha, a, false, b, false);
    }

    /** C += alpha Aᴴ B. */
    public void addAdjointTimes(Block c, double alpha, Block a, Block b) {
        addPlanes(c, alpha, a, true, b, false);
    }

    /** C += alpha A Bᴴ. */
    public void addTimesAdjoint(Block c, double alpha, Block a, Block b) {
        if (c.cols == 1) {
            add(c, alpha, a, b.adjoint());
        } else {
            addPlanes(c, alpha, a, false, b, true);
        }
    }

    private void addPlanes(Block c, double alpha, Block a, boolean flipA, Block b, boolean flipB) {
        if (c.rows == 0 || c.cols == 0 || a.rows == 0 || a.cols == 0) {
            return;
        }
        double signA = flipA ? -1 : 1;
        double signB = flipB ? -1 : 1;
        addReal(c.real(), alpha, a.real(), flipA, b.real(), flipB);
        if (b.isComplex()) {
            addReal(c.imag(), alpha * signB, a.real(), flipA, b.imag(), flipB);
        }
        if (a.isComplex()) {
            addReal(c.imag(), alpha * signA, a.imag(), flipA, b.real(), flipB);
            if (b.isComplex()) {
                addReal(c.real(), -alpha * signA * signB, a.imag(), flipA, b.imag(), flipB);
            }
        }
    }

    private void addReal(Block c, double alpha, Block a, boolean flipA, Block b, boolean flipB) {
        boolean vector = c.cols == 1;
        double work = (double) a.rows * a.cols * c.cols;
        if (work <= TOO_SMALL_TO_PACK && !vector && !flipA) {
            addByColumns(c, alpha, a, b, flipB);
            return;
        }
        if (work < (vector ? PARALLEL_MATRIX_VECTOR : PARALLEL_MULTIPLY)) {
            addPiece(c, alpha, a, flipA, b, flipB, vector);
            return;
        }
        int wanted = crew.size() * (int) Math.ceil(work / LONGEST_TASK / crew.size());
        int colParts = parts(c.cols, (int) Math.round(Math.sqrt((double) wanted * c.cols / c.rows)), wanted);
        int rowParts = parts(c.rows, (wanted + colParts - 1) / colParts, wanted);
        crew.forEach(rowParts * colParts, task -> {
            int top = cut(c.rows, task % rowParts, rowParts);
            int bottom = cut(c.rows, task % rowParts + 1, rowParts);
            int left = cut(c.cols, task / rowParts, colParts);
            int right = cut(c.cols, task / rowParts + 1, colParts);
            Block partOfA = flipA ? a.cols(top, bottom) : a.rows(top, bottom);
            Block partOfB = flipB ? b.rows(left, right) : b.cols(left, right);
            addPiece(c.sub(top, left, bottom - top, right - left), alpha, partOfA, flipA, partOfB, flipB, vector);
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

    private void addPiece(Block c, double alpha, Block a, boolean flipA, Block b, boolean flipB, boolean vector) {
        if (a.cols == 1 && !flipA) {
            addByColumns(c, alpha, a, b, flipB);
        } else if (!vector) {
            kernel.multiply(c, alpha, a, flipA, b, flipB);
        } else if (flipA) {
            kernel.transposeTimesVector(c.re, c.offset, alpha, a, b.re, b.offset);
        } else {
            kernel.timesVector(c.re, c.offset, alpha, a, b.re, b.offset);
        }
    }

    private void addByColumns(Block c, double alpha, Block a, Block b, boolean flipB) {
        for (int j = 0; j < c.cols; j++) {
            for (int p = 0; p < a.cols; p++) {
                double weight = alpha * (flipB ? b.get(j, p) : b.get(p, j));
                kernel.addScaled(c.rows, c.re, c.at(0, j), weight, a.re, a.at(0, p));
            }
        }
    }
}
