package dev.eigsh.spec.engine

import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Matrix
import dev.eigsh.PlaneRotation
import dev.eigsh.TooLargeException
import dev.eigsh.internal.problem.Cost
import dev.eigsh.internal.problem.Problem
import dev.eigsh.internal.problem.eigen.EigenProblem
import dev.eigsh.internal.storage.Block
import dev.eigsh.internal.storage.Field
import spock.lang.Specification

/** The path that every operation takes. */
class ProblemSpec extends Specification {

    private static final Block A = Block.identity(100, 100, Field.REAL)

    def 'work that the heap cannot hold is refused by name, before it starts'() {
        given:
        boolean started = false

        when:
        new Problem('trial', A, Cost.copies(100_000_000, A), { started = true }).run()

        then:
        def error = thrown(TooLargeException)
        error.message.startsWith('trial on a 100x100 matrix needs about')
        !started
    }

    def 'blocks held together add up, and those held in turn do not'() {
        given:
        def first = Cost.copies(2, A).and(Cost.cubic(1, A))
        def second = Cost.blocks(1, 100, 50, Field.COMPLEX).and(Cost.cubic(3, A))

        expect:
        first.and(second) == new Cost(30_000, 4e6d)
        first.then(second) == new Cost(20_000, 4e6d)
    }

    def 'the values by divide and conquer are charged for the vectors that it builds'() {
        given:
        def byDivision = EigOptions.defaults().method(EigMethod.DIVIDE)

        expect:
        EigenProblem.eigvals(A, byDivision).cost().doubles() == EigenProblem.eig(A, byDivision).cost().doubles()
        EigenProblem.eigvals(A, EigOptions.defaults()).cost().doubles() == 100 * 100
    }

    def 'an iteration that fails hands its state over as a result'() {
        when:
        failing().run { PlaneRotation.of(it, 4) }

        then:
        def error = thrown(ConvergenceException)
        error.message == 'stopped at 3.0'
        error.partial().r() == 5
    }

    def 'a step that fails ends the whole operation, with no state'() {
        when:
        failing().then { context, state -> throw new AssertionError('went on') }.run()

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('in trial did not converge')
        error.partial() == null
    }

    def 'a real block refuses an imaginary part that comes by #way'() {
        when:
        write(Block.zeros(1, 1))

        then:
        thrown(IllegalStateException)

        where:
        way        | write
        'set'      | { it.set(0, 0, Complex.I) }
        'copyFrom' | { it.copyFrom(Block.of(Complex.I)) }
        'swapWith' | { it.swapWith(Block.of(Complex.I)) }
    }

    def 'real arithmetic on infinite entries stays real'() {
        given:
        def infinite = Matrix.vector(Double.POSITIVE_INFINITY)

        expect:
        infinite.hadamard(infinite) == infinite
    }

    private static Problem<Double> failing() {
        new Problem<Double>('trial', A, Cost.NONE, { 3d }).failingWith { "stopped at $it".toString() }
    }

}
