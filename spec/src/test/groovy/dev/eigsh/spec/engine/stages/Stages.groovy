package dev.eigsh.spec.engine.stages

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.internal.kernel.warmup.Kernels
import dev.eigsh.internal.pencil.QzIteration
import dev.eigsh.internal.problem.Wanted
import dev.eigsh.internal.problem.pencil.QzEigen
import dev.eigsh.internal.runtime.Budget
import dev.eigsh.internal.runtime.Context
import dev.eigsh.internal.runtime.Tuning
import dev.eigsh.internal.schur.AggressiveDeflation
import dev.eigsh.internal.schur.BlockSwap
import dev.eigsh.internal.schur.Deflation
import dev.eigsh.internal.schur.DoubleShiftBulge
import dev.eigsh.internal.schur.MultishiftQr
import dev.eigsh.internal.schur.SchurForm
import dev.eigsh.internal.schur.ShiftPair
import dev.eigsh.internal.schur.Similarity
import dev.eigsh.internal.schur.SingleShiftBulge
import dev.eigsh.internal.secular.SecularRoot
import dev.eigsh.internal.storage.Block
import dev.eigsh.internal.storage.Field
import dev.eigsh.internal.svd.BidiagonalQr
import dev.eigsh.internal.tridiagonal.DivideAndConquer
import dev.eigsh.internal.tridiagonal.RootFreeQr
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix
import dev.eigsh.internal.tridiagonal.TridiagonalQr

/**
 * The stage specs' only door to the engine's internals. Each method runs one stage on a copy of its input, on one thread
 * and with tiny blocks, and returns public types. A similarity comes back as {@code t = qᴴ h q}.
 */
class Stages {

    private static final int AMPLE_SWEEPS = 5000

    static Map singleShiftSweep(Matrix h, Complex shift, IntRange active) {
        similarity(h) { t, q -> SingleShiftBulge.sweep(sides(t, q), shift, active.from, active.to + 1, null) }
    }

    static Map doubleShiftSweep(Matrix h, List<Complex> shifts, IntRange active) {
        similarity(h) { t, q -> new DoubleShiftBulge(sides(t, q)).sweep(pairs(shifts)[0], active.from, active.to + 1, null) }
    }

    static Map multishiftSweep(Matrix h, List<Complex> shifts, IntRange active) {
        similarity(h) { t, q ->
            def qr = new MultishiftQr(context(), t, q)
            qr.sweep(pairs(shifts), active.from, active.to + 1)
            qr.finish()
        }
    }

    /** The eigenvalues of the trailing 2×2 block, as shifts. */
    static List<Complex> trailingShifts(Matrix h) {
        ShiftPair.flatten([ShiftPair.trailing(block(h), h.rows())])
    }

    /** The first row of the last block that the deflation test leaves, and H with the zero that it wrote. */
    static Map deflationTest(Matrix h, int stalledSweeps) {
        def t = block(h)
        [start: Deflation.activeStart(t, h.rows(), stalledSweeps), t: matrix(t)]
    }

    /** Aggressive deflation on the rows from {@code first} to the end. */
    static Map deflationWindow(Matrix h, int first) {
        def window = null
        similarity(h) { t, q ->
            window = AggressiveDeflation.run(context(), t, first, h.rows())
            [t.rows(0, first), q].each { window.owed()?.applyToCols(context(), it) }
        } + [deflated: window.deflated(), shifts: matrix(window.shifts())]
    }

    static Map moveBlockUp(Matrix form, int from, int to) {
        boolean moved = false
        similarity(form) { t, q -> moved = new BlockSwap(sides(t, q)).moveUp(from, to) } + [moved: moved]
    }

    static Map standardize(Matrix h, int row) {
        similarity(h) { t, q -> sides(t, q).standardize(row) }
    }

    /** With the default block sizes, which decide between one bulge and many. */
    static Map schurForm(Matrix h) {
        Map run = [:]
        similarity(h) { t, q -> run = counted(AMPLE_SWEEPS) { SchurForm.reduce(context(Tuning.DEFAULT), t, q, it) } } + run
    }

    static Map tridiagonalQr(Matrix t, int sweeps = AMPLE_SWEEPS) {
        def (bands, q) = [tridiagonal(t), identity(t)]
        counted(sweeps) { TridiagonalQr.run(context(), bands, q, it) } + [t: matrix(bands.toBlock()), q: matrix(q)]
    }

    static Map rootFreeQr(Matrix t) {
        def bands = tridiagonal(t)
        counted(AMPLE_SWEEPS) { RootFreeQr.run(context(), bands, it) } + [values: Matrix.vector(bands.diagonal)]
    }

    /** Root j of 1/ρ + Σ z_i² / (d_i - λ), as a pole and an offset from it. */
    static Map secularRoot(List<Double> poles, List<Double> weights, double rho, int j) {
        def root = new SecularRoot(poles as double[], weights as double[], rho)
        root.find(j)
        [origin: root.origin(), offset: root.offset()]
    }

    /** Joins the eigenpairs of two halves, from whose facing corners |link| was subtracted. */
    static Map merge(List<Double> values, Matrix vectors, int upperRows, double link) {
        double[] d = values as double[]
        def q = block(vectors)
        DivideAndConquer.merge(context(), d, upperRows, link, q)
        [values: Matrix.vector(d), vectors: matrix(q)]
    }

    /** The diagonal d and superdiagonal e that so many sweeps leave, with their factors. */
    static Map bidiagonalQr(Matrix b, int sweeps = AMPLE_SWEEPS) {
        double[] d = b.diag().toColumnMajor()
        double[] e = Arrays.copyOf(b.diag(1).toColumnMajor(), d.length)
        def (u, v) = [identity(b), identity(b)]
        counted(sweeps) { BidiagonalQr.run(context(), d, e, u, v, it) } +
            [d: d.toList(), e: e.toList(), u: matrix(u), v: matrix(v)]
    }

    /** The reduction to Hessenberg-triangular form, and then so many QZ sweeps. */
    static Map qz(Matrix a, Matrix b, int sweeps = AMPLE_SWEEPS) {
        def pencil = QzEigen.reduce(context(), block(a), block(b), Wanted.BOTH_SIDES)
        counted(sweeps) { QzIteration.run(pencil, it) } +
            [s: matrix(pencil.s), t: matrix(pencil.t), q: matrix(pencil.q), z: matrix(pencil.z)]
    }

    private static Map similarity(Matrix h, Closure stage) {
        def (t, q) = [block(h), identity(h)]
        stage(t, q)
        [t: matrix(t), q: matrix(q)]
    }

    private static Map counted(int limit, Closure<Boolean> stage) {
        def budget = Budget.of(limit, 0)
        boolean converged = stage(budget)
        int sweeps = limit
        while (budget.spend()) {
            sweeps--
        }
        [converged: converged, sweeps: sweeps]
    }

    private static Context context(Tuning tuning = Tuning.LOWERED) {
        new Context(Kernels.forOrder(0), tuning, 1, null, null)
    }

    private static Similarity sides(Block t, Block q) {
        new Similarity(Kernels.forOrder(0), t, q)
    }

    private static List<ShiftPair> pairs(List<Complex> shifts) {
        shifts.collate(2).collect { new ShiftPair(it[0], it[1]) }
    }

    private static TridiagonalMatrix tridiagonal(Matrix t) {
        def bands = new TridiagonalMatrix(t.rows())
        System.arraycopy(t.diag().toColumnMajor(), 0, bands.diagonal, 0, t.rows())
        System.arraycopy(t.diag(1).toColumnMajor(), 0, bands.off, 0, t.rows() - 1)
        bands
    }

    private static Block identity(Matrix like) {
        Block.identity(like.rows(), like.rows(), like.complex ? Field.COMPLEX : Field.REAL)
    }

    private static Block block(Matrix a) {
        new Block(a.real().toColumnMajor(), a.complex ? a.imag().toColumnMajor() : null, 0, a.rows(), a.cols(), a.rows())
    }

    private static Matrix matrix(Block a) {
        a.complex ? Matrix.ofColumnMajor(a.rows, a.cols, a.real().toArray(), a.imag().toArray())
            : Matrix.ofColumnMajor(a.rows, a.cols, a.toArray())
    }

}
