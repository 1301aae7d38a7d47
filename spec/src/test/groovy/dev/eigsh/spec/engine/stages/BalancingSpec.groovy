package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.BalanceMode
import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class BalancingSpec extends Specification {

    def 'balancing a #kind matrix is an exact similarity by a permutation and powers of two'() {
        expect:
        verifyEach([BalanceMode.values(), [false, true]].combinations()) { item ->
            def a = Kinds.general(kind, 12, 1).with { item[1] ? Kinds.withPhases(it, 1) : it }
            def r = a.balance(item[0])
            def factors = r.s().toColumnMajor().findAll { it != 0 }
            assert a.times(r.s()) == r.s().times(r.b())
            assert factors.size() == 12 && factors.every { it == Math.scalb(1d, Math.getExponent(it)) }
            assert item[0] in [BalanceMode.SCALE, BalanceMode.BOTH] || factors.every { it == 1 }
            assert item[0] in [BalanceMode.PERMUTE, BalanceMode.BOTH] || r.s() == Matrix.diagonal(r.s().diag())
        }

        where:
        kind << ['badly scaled', 'sparse', 'companion', 'triangular']
    }

    def 'scaling brings each row of a #field matrix within a factor of about two of its column'() {
        expect:
        verifyEach([2, 5, 20]) { n ->
            def a = Kinds.general('badly scaled', n, n).times(field == 'real' ? Complex.of(1) : new Complex(1e-30d, 1))
            def b = a.balance().b()
            assert (0..<n).collect { b.row(it).norm() / b.col(it).norm() }.every { it > 0.4 && it < 2.5 }
            assert b.norm() < 2 * Matrix.randn(n, n, n).norm()
        }

        where:
        field << ['real', 'complex']
    }

    def 'a matrix whose rows are #factor times its columns is scaled: #scaled'() {
        expect:
        (rows([[0, factor], [1, 0]]).balance().s() != Matrix.identity(2)) == scaled

        where:
        factor | scaled
        1      | false
        3      | false
        5      | true
        0.2    | true
    }

    def 'permuting finds the #top rows above and the #bottom below a full core, however they are shuffled'() {
        expect:
        verifyEach(1..5) { seed ->
            def g = Matrix.randn(9, 9, seed)
            def a = Matrix.generate(9, 9) { i, j -> i > j && (j < top || i >= 9 - bottom) ? 0d : g.get(i, j) }
            int[] order = (0..<9).toList().tap { Collections.shuffle(it, new Random(seed)) }
            def b = a.select(order, order).balance(BalanceMode.PERMUTE).b()
            assert b.map { it == 0 ? 0d : 1d } == a.map { it == 0 ? 0d : 1d }
        }

        where:
        [top, bottom] << [[3, 0], [0, 3], [2, 4], [9, 0]]
    }

}
