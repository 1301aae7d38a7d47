package dev.eigsh.spec.engine.sparse

import static dev.eigsh.spec.engine.sparse.Sparse.ITERATED
import static dev.eigsh.spec.engine.sparse.Sparse.LARGEST
import static dev.eigsh.spec.engine.sparse.Sparse.SMALLEST
import static dev.eigsh.spec.engine.sparse.Sparse.diagonal
import static dev.eigsh.spec.engine.sparse.Sparse.error
import static dev.eigsh.spec.engine.sparse.Sparse.grid
import static dev.eigsh.spec.engine.sparse.Sparse.gridValues
import static dev.eigsh.spec.engine.sparse.Sparse.random
import static dev.eigsh.spec.engine.sparse.Sparse.skew
import static dev.eigsh.spec.engine.sparse.Sparse.tridiagonal
import static dev.eigsh.spec.engine.sparse.Sparse.warnings

import dev.eigsh.CancelledException
import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.Engine
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.Observer
import dev.eigsh.ShapeException
import dev.eigsh.SingularMatrixException
import dev.eigsh.StructureException
import dev.eigsh.sparse.EigsOptions
import dev.eigsh.sparse.LinearOperator
import dev.eigsh.sparse.SparseMatrix
import spock.lang.Specification

/** The cases that a single Krylov space gets wrong, and the promises of eigs. */
class FewValuesSpec extends Specification {

    def 'the zero of diag(0..99) is not lost, by any route'() {
        given:
        def a = diagonal(0..99)

        expect:
        [a, LinearOperator.symmetric(100) { a.times(it) }, LinearOperator.of(100) { a.times(it) }].every {
            error(it.eigs(3, SMALLEST).values(), [0, 1, 2]) < 1e-12
        }
    }

    def 'a kernel matrix of four separate clusters has the value 1 four times'() {
        given:
        def points = Matrix.randn(400, 1, seed).entries().withIndex().collect { x, k -> x + 100 * (k % 4) } as double[]
        def w = Matrix.generate(400, 400) { i, j -> Math.exp(-(points[i] - points[j])**2) }
        def scales = w.sum(1).elementPow(-0.5d)
        def a = w.hadamard(scales).hadamard(scales.transpose())

        when:
        def found = a.eigs(6, LARGEST)

        then:
        error(found.values(), a.eigvals().entries().reverse().take(6)) < 1e-13
        error(found.values().slice(0, 4, 0, 1), [1] * 4) < 1e-13
        found.method() == 'Krylov-Schur (Lanczos)'

        where:
        seed << (1..3)
    }

    def 'products alone find the triple values of a cube, from a start that is orthogonal to most'() {
        given:
        def a = grid(9, 9, 9)

        when:
        def found = LinearOperator.symmetric(729) { a.times(it) }.eigs(10, SMALLEST.start(Matrix.ones(729, 1)))

        then:
        error(found.values(), gridValues(9, 9, 9).take(10)) < 1e-13
        skew(found.vectors()) < 1e-13
    }

    def 'a grid times #scale has its values, counted by inertia'() {
        when:
        def found = grid(40, 40).times(scale).eigs(6, SMALLEST)

        then:
        error(found.values().div(scale), gridValues(40, 40).take(6)) < 1e-14
        found.method().endsWith('counted by inertia') && found.products() < 80 && found.residual() < 1e-14

        where:
        scale << [1d, 1e-30d, 1e300d]
    }

    def 'a complex Hermitian grid with double values has orthonormal vectors'() {
        given:
        def phases = SparseMatrix.diagonals(900, [Matrix.of(Matrix.randn(900, 1, 1), Matrix.randn(900, 1, 2)).with {
            it.elementDiv(it.abs())
        }], [0] as int[])

        when:
        def found = phases.times(grid(30, 30)).times(phases.adjoint()).eigs(6, options)

        then:
        !found.values().complex && skew(found.vectors()) < 1e-13
        error(found.values(), (options == SMALLEST ? gridValues(30, 30) : gridValues(30, 30).reverse()).take(6)) < 1e-13

        where:
        options << [SMALLEST, LARGEST]
    }

    def 'the values of least magnitude of a random matrix converge'() {
        given:
        def a = random(100, 10, 1)
        def found = a.eigs(10, ITERATED.near(0d)).values()

        expect:
        error(found.abs(), a.dense().eigvals().abs().entries().toSorted().take(found.rows())) < 1e-12
        found.rows() in 10..11
    }

    def 'the zero matrix has zeros, for k = #k'() {
        given:
        def zero = diagonal([0] * 150)

        expect:
        [ITERATED, SMALLEST, ITERATED.near(0d), EigsOptions.defaults()].every {
            def found = zero.eigs(k, it)
            error(found.values(), [0] * k) == 0 && skew(found.vectors()) < 1e-13
        }
        zero.svds(k, ITERATED).with { error(values(), [0] * k) == 0 && skew(u()) < 1e-13 }

        where:
        k << [1, 4, 150]
    }

    def 'a shift that is a value of multiplicity 30 is moved, and between has all copies and both ends'() {
        given:
        def a = grid(30, 30)
        def all = gridValues(30, 30)

        expect:
        error(a.eigs(30, ITERATED.near(4d)).values(), [4] * 30) < 1e-13
        error(a.eigs(ITERATED.between(4, 4)).values(), [4] * 30) == 0
        a.eigs(ITERATED.between(all[300], 4)).with {
            error(values(), all.findAll { it > all[300] - 1e-9 && it < 4 + 1e-9 }) < 1e-13 && skew(vectors()) < 1e-12
        }
        a.eigs(ITERATED.between(9, Double.POSITIVE_INFINITY)).values().rows() == 0
    }

    def 'convection, whose vectors span 300 decades, has its real values'() {
        given:
        def expected = (1..4).collect { 2 - 2 * Math.sqrt(0.75) * Math.cos(Math.PI * it / 1201) }

        when:
        def found = tridiagonal(1200, -1.5, 2, -0.5).eigs(4, SMALLEST)

        then:
        error(found.values(), expected) < 1e-13 && found.residual() < 1e-11
    }

    def 'a penalty of 1e20 on the boundary does not drown the low values'() {
        given:
        def a = grid(502).plus(diagonal([1e20] + [0] * 500 + [1e20]))

        expect:
        error(a.eigs(4, SMALLEST).values(), gridValues(500).take(4)) < 1e-14
        warnings { a.eigs(4, LARGEST) }[0].contains('no correct digits')
    }

    def 'a rightmost value between others of nearly the same real part is found, or there is a warning'() {
        given:
        def a = random(250, 4, seed).with {
            it.minus(it.transpose()) }.minus(diagonal(Matrix.rand(250, 1, seed).entries()).times(0.1d))
        def rightmost = a.dense().eigvals().real().max()
        def found = null

        expect:
        warnings { found = a.eigs(1, LARGEST) } || Math.abs(found.values().real().get(0) - rightmost) < 1e-10

        where:
        seed << (1..4)
    }

    def 'of 1 and -1 the positive one comes first, and a conjugate pair is not parted'() {
        given:
        def turn = SparseMatrix.of(Matrix.of([[0, -2], [2, 0]] as double[][]))
        def rest = diagonal((1..200).collect { it / 400d })

        expect:
        error(SparseMatrix.blockDiag(diagonal([-1, 1]), rest).eigs(1, ITERATED).values(), [1]) < 1e-14
        error(SparseMatrix.blockDiag(rest, turn).eigs(1, ITERATED).values(), [new Complex(0, 2), new Complex(0, -2)]) < 1e-14
    }

    def 'infinite values make up the number when a singular M has no more finite ones'() {
        when:
        def found = diagonal(1..200).eigs(diagonal([2, 1] + [0] * 198), 3, SMALLEST)

        then:
        error(found.values().slice(0, 2, 0, 1), [0.5, 2]) < 1e-14 && found.values().get(2) == Double.POSITIVE_INFINITY
    }

    def 'the bits do not depend on the number of threads'() {
        given:
        def a = grid(22, 22, 22)
        def general = random(20_000, 4, 1).plus(diagonal((1..20_000).collect { 60d / it }))

        expect:
        [1, 3].collect { threads ->
            Engine.current().threads(threads).call { [a.eigs(4, SMALLEST), general.eigs(3), general.svds(2)]*.parts() }
        }.toSet().size() == 1
    }

    def 'the history has a step for each restart, which the listener hears too'() {
        given:
        def heard = []

        when:
        def found = grid(25, 25).eigs(5, ITERATED.onStep { heard << it.number() })

        then:
        heard == (1..found.iterations()) && found.history()*.deflated().sum() == 5
        found.toString().startsWith('Krylov-Schur (Lanczos)') && found.toString().contains('history:')
    }

    def 'a looser tolerance takes fewer products, and is met'() {
        given:
        def a = grid(25, 25)
        def (loose, tight) = [ITERATED.tol(1e-4), ITERATED].collect {
            LinearOperator.symmetric(625) { x -> a.times(x) }.eigs(1, it)
        }

        expect:
        loose.products() < 0.7 * tight.products() && loose.residual() < 1e-4 && loose.residual() > 1e-12
    }

    def 'the limit ends in an error that holds the converged pairs'() {
        given:
        def a = diagonal((1..2000).collect { it / 2000d } + [50, 100])

        when:
        LinearOperator.symmetric(2002) { a.times(it) }.eigs(5, EigsOptions.defaults().maxIterations(2))

        then:
        def failure = thrown(ConvergenceException)
        failure.message.contains('2 of 5 values have converged; raise maxIterations')
        !failure.partial().converged() && error(failure.partial().values(), [100, 50]) < 1e-12
    }

    def 'an observer hears the progress and can cancel'() {
        given:
        def stages = []
        def observer = [progress: { stage, share -> stages << stage }, isCancelled: { 'Krylov iteration' in stages }] as Observer

        when:
        Engine.current().observer(observer).call { grid(40, 40).eigs(6, SMALLEST) }

        then:
        thrown(CancelledException)
        'factorization' in stages
    }

    def '#what is refused'() {
        when:
        call()

        then:
        def failure = thrown(type)
        failure.message.contains(advice)

        where:
        what                  | type                    | advice             | call
        'k = 0'               | InvalidOptionException  | '1 to 4'           | { grid(4).eigs(0) }
        'k > n'               | InvalidOptionException  | '1 to 4'           | { grid(4).svds(5) }
        'two choices'         | InvalidOptionException  | 'only one'         | { SMALLEST.near(1d) }
        'between with k'      | InvalidOptionException  | 'leave out'        | { grid(4).eigs(2, ITERATED.between(0, 1)) }
        'between, unsymmetric'| StructureException      | 'use near'         | { random(9, 3, 1).eigs(ITERATED.between(0, 1)) }
        'a zero start' | InvalidOptionException | 'zero vector' | { grid(4).eigs(1, ITERATED.start(Matrix.zeros(4, 1))) }
        'NaN'                 | NonFiniteException      | '[1, 1]'           | { diagonal([1, Double.NaN]).eigs(1) }
        'M of another size'   | ShapeException          | '5x5'              | { grid(4).eigs(grid(5), 1) }
        'a singular pencil' | SingularMatrixException | 'pencil' | { diagonal(0..200).with { it.eigs(it, 2, SMALLEST) } }
        'a false symmetry'    | StructureException      | 'declared'         | { asymmetric().eigs(2) }
        'a short product' | ShapeException | '300 entries' | { LinearOperator.of(300) { Matrix.ones(2, 1) }.eigs(1) }
        'svds, no adjoint'    | StructureException      | 'adjoint'          | { LinearOperator.of(300) { it }.svds(1) }
        'a wrong adjoint' | StructureException | 'does not belong' | { LinearOperator.of(9, 9, { it }, { it.negate() }).svds(1) }
        'a function of size' | ConvergenceException | 'residual' | { LinearOperator.of(300) { it.abs() }.eigs(1, ITERATED) }
    }

    private static LinearOperator asymmetric() {
        def a = grid(500).plus(SparseMatrix.of(500, 500, [3] as int[], [400] as int[], [1e-5] as double[]))
        LinearOperator.symmetric(500) { a.times(it) }
    }

}
