package dev.eigsh.spec.commonsmath

import static dev.eigsh.spec.commonsmath.Samples.*

import dev.eigsh.CancelledException
import dev.eigsh.commonsmath.CommonsMath
import java.lang.reflect.Modifier
import org.apache.commons.math3.exception.DimensionMismatchException
import org.apache.commons.math3.linear.ArrayRealVector
import org.apache.commons.math3.linear.MatrixUtils
import org.apache.commons.math3.linear.QRDecomposition
import org.apache.commons.math3.linear.RealMatrix
import org.apache.commons.math3.linear.RealVector
import spock.lang.Specification

/** Each class of dev.eigsh.commonsmath.linear beside the one that it extends. */
class FamilySpec extends Specification {

    static final List<String> NAMES = ['Eigen', 'SingularValue', 'LU', 'QR', 'Cholesky']
    static final List<Integer> ORDERS = [1, 2, 4, 16, 47, 48, 140]
    static final List<List<Integer>> SHAPES = ORDERS.collect { [it, it] } + [[5, 1], [1, 5], [9, 4], [4, 9], [150, 60], [60, 150]]

    static final Map<String, Closure<?>> SOLVING = [
        nonsingular: { d, a -> d.solver.nonSingular },
        vector     : { d, a -> d.solver.solve(gaussian(a.rowDimension, 3).getColumnVector(0)) },
        matrix     : { d, a -> d.solver.solve(gaussian(a.rowDimension, 9)) },
        inverse    : { d, a -> d.solver.inverse },
        mismatch   : { d, a -> d.solver.solve(new ArrayRealVector(a.rowDimension + 1)) },
    ]

    def 'QR calls the same small matrices singular as the original, whose test is an exact zero'() {
        given:
        Random random = new Random(1)
        List<RealMatrix> matrices = (1..500).collect { k ->
            MatrixUtils.createRealMatrix((0..k % 5).collect { (0..k % 4).collect { random.nextInt(3) - 1 } } as double[][])
        }
        List<Boolean> original = matrices.collect { new QRDecomposition(it).solver.nonSingular }

        expect:
        original.count(false) > 50
        matrices.collect { new dev.eigsh.commonsmath.linear.QRDecomposition(it).solver.nonSingular } == original
    }

    def '#name has the constructors of the original, and leaves no method to its empty superclass'() {
        given:
        def methods = { Class type ->
            type.declaredMethods.findAll { Modifier.isPublic(it.modifiers) }.collect {
                [it.name, it.parameterTypes.toList()] }.toSet()
        }

        expect:
        methods(ours(name)) == methods(ours(name).superclass)
        ours(name).constructors*.parameterTypes*.toList().toSet() ==
            ours(name).superclass.constructors*.parameterTypes*.toList().toSet()

        where:
        name << NAMES
    }

    def 'LU agrees, pivots and refusals included'() {
        expect:
        verifyEach(ORDERS.collectMany {
            [gaussian(it), deficient(it, it), gaussian(it).scalarMultiply(1e-13)] } + [gaussian(2, 3)]) {
            assert differences('LU', it, getters('L U P Pivot Determinant') + SOLVING) == []
        }
        differences('LU', rows([[1, 2], [-1, 3]]), getters('Pivot')) == []
        differences('LU', gaussian(60).scalarMultiply(1e-13), getters('U') + SOLVING, 1e-20d) == []
    }

    def 'Cholesky agrees, with the row that is to blame'() {
        expect:
        verifyEach(ORDERS.collectMany {
            [positiveDefinite(it), symmetric(it), gaussian(it), positiveDefinite(it).scalarMultiply(1e-13)] }) {
            assert differences('Cholesky', it, getters('L LT Determinant') + SOLVING) == []
        }
    }

    def 'QR of #m by #n agrees, signs included'() {
        expect:
        differences('QR', gaussian(m, n), getters('Q QT R H') + SOLVING) == []
        differences('QR', deficient(m, n), SOLVING + [product: { d, a -> d.getQ().multiply(d.getR()) }], 1e-9d) == []

        where:
        [m, n] << SHAPES
    }

    def 'the SVD of #m by #n agrees, but for the signs of vectors'() {
        given:
        Map<String, Closure<?>> questions = getters('SingularValues S Norm Rank') + SOLVING + [
            product   : { d, a -> d.getU().multiply(d.getS()).multiply(d.getVT()) },
            orthogonal: { d, a -> d.getUT().multiply(d.getU()).multiply(d.getVT().multiply(d.getV())) },
            covariance: { d, a -> d.getCovariance(1e-6) },
            cutoff    : { d, a -> d.getCovariance(1e9) },
        ]

        expect:
        differences('SingularValue', gaussian(m, n), questions + getters('ConditionNumber InverseConditionNumber')) == []
        differences('SingularValue', deficient(m, n), questions) == []

        where:
        [m, n] << SHAPES
    }

    def '#name and its inverse stop on an interrupted thread'() {
        given:
        RealMatrix a = positiveDefinite(70)
        def solver = ours(name).newInstance(a).solver

        expect:
        [{ ours(name).newInstance(a) }, { solver.inverse }].collect { Closure<?> work ->
            Thread.currentThread().interrupt()
            outcome(work).tap { Thread.interrupted() }
        } == [CancelledException] * 2

        where:
        name << NAMES
    }

    def 'multiply agrees with the product of Commons Math'() {
        expect:
        SHAPES.every { m, n ->
            isSame(CommonsMath.multiply(gaussian(m, n), gaussian(n, 7)), gaussian(m, n).multiply(gaussian(n, 7)), false)
        }
        outcome { CommonsMath.multiply(gaussian(2, 3), gaussian(2, 3)) } == DimensionMismatchException
    }

    private static Class<?> ours(String name) {
        FamilySpec.classLoader.loadClass("dev.eigsh.commonsmath.linear.${name}Decomposition")
    }

    /** Of half the full rank; zero if that is none. */
    private static RealMatrix deficient(int m, int n) {
        int rank = Math.min(m, n).intdiv(2)
        rank == 0 ? gaussian(m, n).scalarMultiply(0) : gaussian(m, rank).multiply(gaussian(rank, n)).scalarMultiply(1e-2)
    }

    private static Map<String, Closure<?>> getters(String names) {
        names.tokenize().collectEntries { String name -> [name, { d, a -> d."get$name"() }] }
    }

    private static List<String> differences(String name, RealMatrix a, Map<String, Closure<?>> questions, Object... thresholds) {
        List both = [ours(name), ours(name).superclass].collect { type -> outcome { type.newInstance(a, *thresholds) } }
        if (both.any { it instanceof Class || it instanceof List }) {
            return both[0] == both[1] ? [] : ["refusal $both"]
        }
        questions.findAll { what, ask -> !isSame(outcome { ask(both[0], a) }, outcome { ask(both[1], a) }) }*.key
    }

    private static Object outcome(Closure<?> work) {
        try {
            work()
        } catch (RuntimeException failure) {
            failure.hasProperty('row') ? [failure.class, failure.row, failure.column] : failure.class
        }
    }

    private static boolean isSame(Object found, Object original, boolean sameStorage = true) {
        switch (original) {
            case RealMatrix -> (!sameStorage || found.class == original.class) && close(found, original, 1e-9)
            case RealVector -> found instanceof RealVector && found.getDistance(original) <= 1e-9 * original.norm
            case double[] -> isSame(new ArrayRealVector(found), new ArrayRealVector(original))
            case Double -> found == original || Math.abs(found - original) <= 1e-9 * Math.abs(original)
            default -> found == original
        }
    }
}
