package dev.eigsh.spec.engine.sparse

import static dev.eigsh.spec.engine.sparse.Sparse.ITERATED
import static dev.eigsh.spec.engine.sparse.Sparse.LARGEST
import static dev.eigsh.spec.engine.sparse.Sparse.SMALLEST
import static dev.eigsh.spec.engine.sparse.Sparse.diagonal
import static dev.eigsh.spec.engine.sparse.Sparse.error
import static dev.eigsh.spec.engine.sparse.Sparse.grid
import static dev.eigsh.spec.engine.sparse.Sparse.hermitian
import static dev.eigsh.spec.engine.sparse.Sparse.random
import static dev.eigsh.spec.engine.sparse.Sparse.skew

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.sparse.EigsOptions
import dev.eigsh.sparse.SparseMatrix
import spock.lang.Specification

/** Seeded problems of many kinds, whose few values are compared with all that the dense engine finds. */
class AgainstDenseSpec extends Specification {

    private static final int N = 120
    private static final SparseMatrix I = SparseMatrix.identity(N)
    private static final List<Integer> SEEDS = System.getProperty('eigsh.full') == 'true' ? 1..12 : 1..1

    private static final Map<String, Closure<List<SparseMatrix>>> KINDS = [
        symmetric: { [hermitian(N, 3, it)] },
        Hermitian: { [hermitian(N, 3, it, true)] },
        'four copies': { [SparseMatrix.identity(4).kron(hermitian(30, 3, it))] },
        'disconnected graph': { [hermitian(N, 0.7, it).abs().laplacian()] },
        general: { [general(N, it)] },
        complex: { [random(N, 6, it, true).plus(I)] },
        'three general copies': { [SparseMatrix.identity(3).kron(general(40, it))] },
        'bad units': { [units(1).times(general(N, it)).times(units(-1))] },
        'definite pencil': { [hermitian(N, 3, it), random(N, 1, it + 1).with { m -> m.times(m.adjoint()).plus(I) }] },
        'singular M': { seed -> [grid(N), diagonal((0..<N).collect { (it + seed) % 3 })] },
        'saddle point': { saddlePoint(it) },
        'general pencil': { [general(N, it), random(N, 2, it + 1).plus(I.times(6d))] },
    ]

    def '#kind, seed #seed, times 2^#exponent'() {
        given:
        def pencil = KINDS[kind](seed)
        def (a, m) = [pencil[0], pencil[1]]
        def all = (m == null ? a.dense().eigvals() : a.dense().eigvals(m.dense())).complexEntries().findAll { it.abs() < 1e9 }
        double scale = Math.scalb(1d, exponent)
        def hit = all[seed * 7 % all.size()]
        def target = a.symmetric ? Complex.of(hit.re()) : hit
        def losses = [
            (ITERATED): { -it.abs() }, (LARGEST): { -it.re() }, (SMALLEST): { it.re() },
            (ITERATED.near(target.times(scale))): { it.minus(target).abs() },
        ]
        int k = 1 + (seed * 5 + kind.length()) % 11

        expect:
        verifyEach(losses.entrySet()) { choice ->
            def found = m == null ? a.times(scale).eigs(k, choice.key) : a.times(scale).eigs(m, k, choice.key)
            def values = found.values().div(scale).complexEntries()
            assert values.size() == k || (values.size() == k + 1 && values[k] == values[k - 1].conj())
            assert error(Matrix.vector(values.collect(choice.value) as double[]),
                all.collect(choice.value).sort().take(values.size())) <
                1e-10 * all*.abs().max()
            assert found.residual() < 1e-11 && found.method().startsWith('Krylov-Schur')
            assert a.symmetric && kind !in ['singular M', 'saddle point']
                ? skew(found.vectors(), m) < 1e-12
                : kind == 'bad units' || found.vectors().svdvals().min() > 1e-4
        }

        where:
        [kind, seed, exponent] <<
            [KINDS.keySet(), SEEDS].combinations().withIndex().collect { c, at -> [*c, [0, 500, -500][(at + c[1]) % 3]] }
    }

    def 'every k works, by iteration and by default (symmetric: #a.symmetric)'() {
        given:
        def sizes = a.dense().eigvals().abs().entries().toSorted().reverse()

        expect:
        verifyEach([1..a.rows(), [ITERATED, EigsOptions.defaults()]].combinations()) { pair ->
            def (k, options) = pair
            def values = a.eigs(k, options).values()
            assert values.rows() in k..k + 1 && error(values.abs(), sizes.take(values.rows())) < 1e-12
            assert error(a.svds(k, options).values(), a.dense().svdvals().entries().take(k)) < 1e-13
        }

        where:
        a << [grid(4, 4), general(15, 1)]
    }

    def 'svds of a #rows x #cols matrix with each value twice (complex: #complex)'() {
        given:
        def part = random(200, 3, rows, complex).select((0..<rows / 2) as int[], (0..<cols / 2) as int[])
        def a = SparseMatrix.identity(2).kron(part).times(Math.scalb(1d, exponent))

        when:
        def (u, s, v) = a.svds(7, ITERATED).parts().values()

        then:
        s.closeTo(a.dense().svdvals().slice(0, 7, 0, 1), 1e-14)
        a.times(v).closeTo(u.hadamard(s.transpose()), 1e-13) && skew(u) < 1e-13 && skew(v) < 1e-13

        where:
        rows | cols | complex | exponent
        400  | 150  | false   | 500
        150  | 400  | true    | -500
    }

    private static SparseMatrix general(int n, int seed) {
        random(n, 6, seed).plus(diagonal(Matrix.randn(n, 1, seed + 5).entries()))
    }

    private static SparseMatrix units(int sign) {
        diagonal((0..<N).collect { 10d**(sign * (it * 5 % 13)) })
    }

    private static List<SparseMatrix> saddlePoint(int seed) {
        def b = SparseMatrix.of(N, 20, (0..<40).collect { 3 * it } as int[], (0..<40).collect { it % 20 } as int[],
            Matrix.randn(40, 1, seed))
        [SparseMatrix.block([grid(N), b] as SparseMatrix[], [b.transpose(), null] as SparseMatrix[]),
            diagonal([1] * N + [0] * 20)]
    }

}
