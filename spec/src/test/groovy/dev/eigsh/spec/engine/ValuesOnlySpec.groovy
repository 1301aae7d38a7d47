package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.BalanceMode
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Sort
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** Without vectors a solver leaves out updates or takes another algorithm, and no residual is there to check it. */
class ValuesOnlySpec extends Specification {

    private static final EigOptions PLAIN = EigOptions.defaults()
    private static final List<String> FIELDS = ['real', 'complex']

    def 'eigvals agrees with eig on a #field Hessenberg matrix of order #n that splits at #splits'() {
        given:
        def h = Kinds.hessenberg(field, n, n, splits)

        expect:
        verifyEach([BalanceMode.NONE, BalanceMode.BOTH]) { mode ->
            assert agrees(h, PLAIN.balance(mode))
            assert n > 50 || lowered { agrees(h, PLAIN.balance(mode)) }
        }

        where:
        [field, n, splits] << [FIELDS, [[9, []], [9, [4]], [45, []], [45, [1, 20, 44]], [129, []], [150, [5, 70]]]]
            .combinations().collect { [it[0], *it[1]] }
    }

    def 'eigvals agrees with eig in #sort order'() {
        given:
        def a = Matrix.randn(12, 12, 1)

        expect:
        isNear(a.eigvals(PLAIN.sort(sort)), a.eig(PLAIN.sort(sort)).values(), 12 * EPS * a.norm())

        where:
        sort << Sort.values()
    }

    def 'eigvals by #method agrees with eig on every part of a #field Hermitian spectrum'() {
        expect:
        verifyEach([['gaussian', 'glued', 'sparse'], parts(PLAIN.method(method))].combinations()) { item ->
            def (kind, options) = item
            def a = inField(field, Kinds.symmetric(kind, 36, 2))
            def check = { -> isNear(a.eigvals(options), a.eig(options).values(), 36 * EPS * a.norm()) }
            assert check() && lowered(check)
        }

        where:
        [method, field] << [EigMethod.values(), FIELDS].combinations()
    }

    def 'eigvals by #method agrees with eig on every part of a #field definite pencil'() {
        given:
        def a = inField(field, Kinds.symmetric('gaussian', 36, 1))
        def b = inField(field, Gallery.spectrum(Matrix.generate(36, 1) { i, j -> 1 + i / 12d }, 2))

        expect:
        verifyEach(parts(PLAIN.method(method))) { options ->
            def check = { -> isNear(a.eigvals(b, options), a.eig(b, options).values(), 36 * EPS * a.norm()) }
            assert check() && lowered(check)
        }

        where:
        [method, field] << [EigMethod.values(), FIELDS].combinations()
    }

    def 'eigvals equals eig on a #field #kind matrix against every kind of B, by QZ'() {
        expect:
        verifyEach([['gaussian', 'rank-deficient', 'triangular'], [2, 7, 30]].combinations()) { item ->
            def (second, n) = item
            def a = inField(field, kind == 'reducible' ? Kinds.hessenberg('real', n, 1, [3, 17]) : Kinds.general(kind, n, 1))
            def b = Kinds.general(second, n, 2).transpose()
            assert entries(a.eigvals(b))*.toString() == entries(a.eig(b).values())*.toString()
        }

        where:
        [field, kind] << [FIELDS, ['gaussian', 'reducible', 'cyclic']].combinations()
    }

    def 'svdvals agrees with svd on a #field #m x #n matrix, value by value'() {
        expect:
        verifyEach([1d, 0.8d]) { grading ->
            def a = Kinds.gaussian(field, m, n, 1).hadamard(Matrix.generate(m, n) { i, j -> Math.pow(grading, j) })
            def check = { -> isNear(a.svdvals(), a.svd().values(), LIMIT * EPS * a.norm()) }
            assert check() && (Math.max(m, n) > 50 || lowered(check))
        }

        where:
        [field, m, n] << [FIELDS, [[20, 20], [45, 12], [12, 45], [100, 90], [220, 85], [85, 220]]]
            .combinations().collect { [it[0], *it[1]] }
    }

    private static List<EigOptions> parts(EigOptions options) {
        [options, options.sort(Sort.DESCENDING), options.index(0, 2), options.index(7, -3), options.between(-0.45d, 1.3d)]
    }

    private static Matrix inField(String field, Matrix a) {
        field == 'complex' ? Kinds.withPhases(a, 1) : a
    }

    private static boolean agrees(Matrix a, EigOptions options) {
        def e = a.eig(options)
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT &&
            sameValues(a.eigvals(options), entries(e.values()), LIMIT * a.rows() * EPS * a.norm())
    }

    private static boolean isNear(Matrix values, Matrix expected, double tolerance) {
        values.rows() > 0 && values.rows() == expected.rows() && entries(values.minus(expected)).every { it.abs() <= tolerance }
    }

}
