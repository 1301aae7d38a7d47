package dev.eigsh.spec.engine

import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.internal.kernel.Kernel
import dev.eigsh.internal.kernel.Orientation
import dev.eigsh.internal.kernel.PlainKernel
import dev.eigsh.internal.kernel.Waves
import dev.eigsh.internal.kernel.simd.VectorKernel
import dev.eigsh.internal.orthogonal.BulgeReflector
import dev.eigsh.internal.orthogonal.RealRotation
import dev.eigsh.internal.storage.Block
import spock.lang.Specification

/** Each kernel against the definition, on views whose surroundings are NaN, and the vector kernel against its twin. */
class KernelSpec extends Specification {

    private static final Kernel BEST = best()
    private static final Kernel TWIN = new PlainKernel(BEST.lanes())
    private static final List<Integer> SIZES = [1, 3, 4, 9, 33, 70]

    def 'the width that the engine names is that of the vector kernel'() {
        expect:
        Engine.kernel() == (BEST.lanes() == 1 ? 'plain Java' : "Vector API, ${64 * BEST.lanes()}-bit")
    }

    def 'multiply leaves alone what lies more than #above diagonals above the main one'() {
        expect:
        verifyEach([[1, 1, 1], [5, 5, 3], [37, 37, 2], [70, 9, 4], [9, 45, 2], [210, 205, 1]]) { shape ->
            def (m, n, k) = shape
            def (a, b) = [framed(m, k, 1), framed(n, k, 2)]
            agree(m, n, { kernel, c -> kernel.multiply(c, above, 1d, a, read(false), b, read(true)) }) { before, i, j ->
                before.get(i, j) + (j - i > above ? 0d : (0..<k).sum { p -> a.get(i, p).multiply(b.get(j, p)) })
            }
        }

        where:
        above << [0, 1, 6]
    }

    def 'multiply adds the product, with A transposed #flipA and B transposed #flipB'() {
        expect:
        verifyEach([[1, 2, 1], [5, 3, 7], [33, 5, 4], [64, 8, 9], [7, 40, 3], [200, 6, 2], [9, 5, 300], [3, 1030, 2]]) { shape ->
            def (m, n, k) = shape
            def a = flipA ? framed(k, m, 1) : framed(m, k, 1)
            def b = flipB ? framed(n, k, 2) : framed(k, n, 2)
            agree(m, n, { kernel, c -> kernel.multiply(c, n, -0.5d, a, read(flipA), b, read(flipB)) }) { before, i, j ->
                before.get(i, j) - (0..<k).sum { p -> (flipA ? a.get(p, i) : a.get(i, p)) *
                    (flipB ? b.get(j, p) : b.get(p, j)) }.div(2)
            }
        }

        where:
        [flipA, flipB] << [[false, true], [false, true]].combinations()
    }

    def 'matrix-vector products of a #m x #n matrix add the product'() {
        given:
        def a = framed(m, n, 1)
        def x = framed(Math.max(m, n), 1, 2)

        expect:
        agree(m, 1, { kernel, y -> kernel.timesVector(y.re, y.offset, 2d, a, x.re, x.offset) }) { before, i, j ->
            before.get(i, 0) + (0..<n).sum { a.get(i, it).multiply(2 * x.get(it, 0)) }
        }
        agree(n, 1, { kernel, y -> kernel.transposeTimesVector(y.re, y.offset, 2d, a, x.re, x.offset) }) { before, i, j ->
            before.get(i, 0) + (0..<m).sum { a.get(it, i).multiply(2 * x.get(it, 0)) }
        }

        where:
        [m, n] << [SIZES, [1, 4, 11]].combinations()
    }

    def 'the symmetric product of order #n reads the lower triangle only'() {
        given:
        def a = framed(n, n, 1)
        (0..<n).each { j -> (0..<j).each { i -> a.set(i, j, Double.NaN) } }
        double[] x = framed(n, 1, 2).toArray()

        expect:
        agree(n, 1, { kernel, y ->
            double[] sum = y.toArray()
            kernel.symmetricTimesVector(sum, a, 0, n, 1d, x)
            y.copyFrom(Block.column(sum))
        }) { before, i, j -> before.get(i, 0) + (0..<n).sum { a.get(Math.max(i, it), Math.min(i, it)) * x[it] } }

        where:
        n << SIZES
    }

    def 'recorded #kind equal the same ones applied one at a time, to #m rows, transposed #transposed'() {
        given:
        int n = 90
        def random = new Random(m)
        def waves = new Waves(kind, 4)
        def expected = transposed ? framed(n, m, 3).transposed() : framed(m, n, 3)
        [[0, 88], [5, 40], [2, 80], [70, 1]].each { first, length ->
            int at = waves.addRun(first, length)
            length.times { step -> applyOne(waves, at + step * kind.coefficients, expected, first + step, random) }
        }
        def ordered = kind == Waves.Kind.ROTATIONS ? waves.inWaveOrder() : waves
        def applied = { kernel, a -> kernel.apply(ordered, 0, a, read(transposed)) }

        expect:
        agree(transposed ? n : m, transposed ? m : n, applied) { before, i, j ->
            transposed ? expected.get(j, i) : expected.get(i, j)
        }

        where:
        [kind, m, transposed] << [Waves.Kind.values(), [1, 6, 32, 45], [false, true]].combinations()
    }

    def 'a complex reflector on #m rows subtracts tau (A v) times the adjoint of v'() {
        given:
        double[] k = [0.5, -0.25, 0.75, 0.125, -1.5]
        def v = Matrix.of(Matrix.vector(1, k[0], k[2]), Matrix.vector(0, k[1], k[3]))
        def asMatrix = { planes -> Matrix.ofColumnMajor(m, 3, planes[0].toArray(), planes[1].toArray()) }
        def before = asMatrix([framed(m, 3, 1), framed(m, 3, 2)])

        when:
        def (best, twin) = [BEST, TWIN].collect { kernel ->
            def (re, im) = [framed(m, 3, 1), framed(m, 3, 2)]
            kernel.reflectComplex(m, re.re, im.re, re.offset, re.stride, re.at(0, 2), k, 0)
            asMatrix([re, im])
        }

        then:
        best == twin && best.closeTo(before.plus(before.times(v).times(v.adjoint()).times(k[4])), 1e-14)

        where:
        m << SIZES
    }

    private static Orientation read(boolean transposed) {
        transposed ? Orientation.TRANSPOSED : Orientation.AS_STORED
    }

    private static Kernel best() {
        if (Engine.kernel().startsWith('Vector')) {
            return new VectorKernel()
        }
        new PlainKernel(1)
    }

    private static void applyOne(Waves waves, int at, Block a, int column, Random random) {
        double[] k = waves.coefficients()
        if (waves.kind == Waves.Kind.ROTATIONS) {
            def rotation = RealRotation.zeroing(random.nextGaussian(), random.nextGaussian())
            k[at] = rotation.c()
            k[at + 1] = rotation.s()
            rotation.applyToCols(BEST, a, column, column + 1, 0, a.rows)
        } else {
            BulgeReflector.make(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), k, at)
            BEST.reflect(a.rows, a.re, a.at(0, column), a.stride, k, at)
        }
    }

    private static void agree(int m, int n, Closure operation, Closure definition) {
        def before = framed(m, n, 3)
        def (best, twin) = [BEST, TWIN].collect { kernel -> framed(m, n, 3).tap { operation(kernel, it) } }
        assert Arrays.equals(best.re, twin.re)
        assert best.re.toList().count { Double.isNaN(it) } == best.re.length - m * n
        assert [0..<m, 0..<n].combinations().every { i, j -> Math.abs(best.get(i, j) - definition(before, i, j)) < 1e-12 }
    }

    private static Block framed(int m, int n, long seed) {
        double[] data = new double[(m + 3) * (n + 2)]
        Arrays.fill(data, Double.NaN)
        def random = new Random(seed)
        new Block(data, null, m + 4, m, n, m + 3).tap { block ->
            n.times { j -> m.times { i -> block.set(i, j, random.nextGaussian()) } }
        }
    }

}
