package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.dsl.Eigsh.vector

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.ShapeException
import dev.eigsh.StructureException
import dev.eigsh.dsl.Dialect
import dev.eigsh.dsl.Eigsh
import java.lang.invoke.MethodType
import java.lang.reflect.Method
import org.apache.commons.math3.complex.Complex as CommonsComplex
import org.apache.commons.math3.fraction.FractionField
import org.apache.commons.math3.linear.AnyMatrix
import org.apache.commons.math3.linear.FieldMatrix
import org.apache.commons.math3.linear.MatrixUtils
import org.apache.commons.math3.linear.RealMatrix
import org.apache.commons.math3.linear.RealVector
import org.codehaus.groovy.control.CompilerConfiguration
import spock.lang.Specification
import spock.lang.TempDir

class CommonsMathDslSpec extends Specification {

    static final Matrix A = matrix('4 1 0; 1 3 1; 0 1 2')
    static final Matrix HERMITIAN = complex(A, matrix('0 1 0; -1 0 0; 0 0 0'))
    static final Matrix V = vector([1, 2, 3])

    /** What a matrix of Commons Math does not borrow. Any other new method of a Matrix needs a line in BorrowedMethods. */
    static final List<String> NOT_BORROWED = [
            // Entries and storage, for which it has methods of its own, and on a copy would be slow or lost.
            'rows cols getRows getCols size get getComplex getAt putAt set select row col diag item copy iterator toArray',
            'toColumnMajor toList sum max min count map real imag abs conj dot isComplex isSymmetric',
            'rowLabels colLabels getRowLabels getColLabels withLabels getShape entries complexEntries slice reshape triu tril',
            'mean std variance cumsum sort argsort argmax argmin where elementDiv elementPow mapComplex',
            // Java's spelling of an operator or a named option, and the operators that only give hints.
            'times negate pow power transpose adjoint qrIteration normalizedLaplacian xor call',
    ]*.tokenize().flatten()

    @TempDir
    File folder

    def 'as converts #value.class.simpleName to #type.simpleName and back'() {
        when:
        Object converted = value.asType(type)

        then:
        type.isInstance(converted)
        converted.asType(value.getClass()) == value
        converted.asType(type).is(converted)

        where:
        value         | type
        A             | RealMatrix
        V             | RealVector
        HERMITIAN     | FieldMatrix
        complex(1, 2) | CommonsComplex
    }

    def '#code gives with Commons Math what it gives without'() {
        given:
        Map<String, Object> own = [A: A, X: A, v: V, x: V, z: complex(1, 2), Z: HERMITIAN]
        Map<String, Object> foreign = own +
                [X: A as RealMatrix, x: V as RealVector, z: own.z as CommonsComplex, Z: own.Z as FieldMatrix]
        Script script = new GroovyShell(Dialect.install(new CompilerConfiguration())).parse(code)

        expect:
        run(script, foreign) == run(script, own)

        where:
        code << [
                '[X.eig().vectors, X.eig(sort: "descending").values, X.eigvals(), X.eigvals(index: 0), Z.eigvals()]',
                '[X.schur(), X.hessenberg(), X.tridiagonal(), X.balance(), X.qr(), X.lu()].collect { [it[0], it[1]] }',
                '[X.qr(method: "givens").R, X.qr(shift: "wilkinson").T, X.hessenberg(method: "gauss").H, X.cholesky()]',
                '[X.lr(), X.lr(steps: 1), X.jacobi(), X.jacobi(steps: 1), X.subspaceIteration(2)]*.values',
                '[X.powerIteration(start: x), X.inverseIteration(z, steps: 2), A.rayleighIteration(start: x)]*.vector',
                '[X.inv(), X.det(), X.trace(), X.norm(), X.norm(1), X.T, Z.H, X.solve(x), X.solve([1, 2, 3])]',
                '[A + X, X + A, X + X, A - X, X - Z, A * X, X * A, -X, +X, 2 * X, X * 2, X / 2, X * 2.i, 2.i * X]',
                '[A * x, X * x, X * v, v + x, x - v, x + x, 2 * x, x * 2, x / 2, -x, v.T * x]',
                '[z * A, A * z, A / z, z * X, X * z, z * x, z + 1.i, 1.i - z, z * 1.i, 1.i / z]',
                '[A.solve(X), A.solve(x), A.hadamard(X), X.hadamard(X), v.dot(x), A.closeTo(X, 0), X.closeTo(A, 1e-9)]',
                '[matrix(X), matrix([x, x]), matrix([[z]]), vector(x), diag(x), complex(X, X), householder(x).v]',
                '[gallery("companion", x), A.qr(shift: z, steps: 1).T]',
                'B = zeros(3); B[0..2, 0..2] = X; B[0, 0..2] = x; B[2, 2] = z; B',
        ]
    }

    def 'an operator that Commons Math has itself keeps its meaning and its type'() {
        given:
        RealMatrix real = A as RealMatrix

        expect:
        [real * real, real**2].every { it instanceof RealMatrix && it as Matrix == A * A }
    }

    def 'refuses #what'() {
        when:
        action()

        then:
        thrown(type)

        where:
        what                 | action                                                                     | type
        'a scalar sum'       | { -> (A as RealMatrix) + 2 }                                               | ShapeException
        'to drop a part'     | { -> (A * 1.i) as RealMatrix }                                             | StructureException
        'to round fractions' | { -> MatrixUtils.createFieldMatrix(FractionField.instance, 1, 1).eig() }   | StructureException
    }

    def 'a RealMatrix has every method of a Matrix'() {
        given:
        List<MetaMethod> borrowed = methodsOf(RealMatrix)

        expect:
        methodsOf(Matrix).findAll { !(it.name in NOT_BORROWED) && !takesTypedOptions(it) }.findAll { MetaMethod own ->
            !borrowed.any { it.name == own.name && covers(it.nativeParameterTypes, own.nativeParameterTypes) }
        } == []
    }

    def 'every method that takes a Matrix takes a RealMatrix and a RealVector, and no function insists on a Matrix'() {
        given:
        List<MetaMethod> methods = methodsOf(Matrix).findAll { !takesTypedOptions(it) }
        List<String> javaOnly = ['times', 'set', 'div', 'map']

        expect:
        methods.findAll { Matrix in it.nativeParameterTypes && !(it.name in javaOnly) }.findAll { MetaMethod own ->
            Class[] wanted = own.nativeParameterTypes.collect { it == Matrix ? foreign : it }
            !methods.any { it.name == own.name && covers(it.nativeParameterTypes, wanted) }
        } == []
        Eigsh.methods.findAll { Method function -> Matrix in function.parameterTypes }.every { Eigsh.getMethod(it.name, Object) }

        where:
        foreign << [RealMatrix, RealVector]
    }

    def 'the borrowed #call finds its method by name'() {
        given:
        Script script = new GroovyShell(Dialect.install(new CompilerConfiguration())).parse("A.$call")
        Map<String, Object> file = [file: new File(folder, 'a.svg'), table: new File(folder, 'a.csv')]

        expect:
        run(script, file + [A: A as RealMatrix]).toString() == run(script, file + [A: A]).toString()

        where:
        call << '''
            eig([:]); eigvals([:]); eig([:], A); eigvals([:], A); hessenberg([:]); qr([:]); schur([:]); svd([:]); rank([:])
            pinv([:]); pseudospectra(points: 3); lr(); lr([:]); jacobi(); jacobi([:]); subspaceIteration(1)
            subspaceIteration([:], 1); powerIteration(); powerIteration([:]); inverseIteration(1); inverseIteration([:], 1)
            rayleighIteration(); rayleighIteration([:]); det(); trace(); norm(1); spy(file); spy([:], file)
            save(table); save(table.path); save(table.toPath()); save([:], table)
        '''.tokenize(';\n')*.trim().findAll()
    }

    private static Object run(Script script, Map<String, Object> variables) {
        script.binding = new Binding(new HashMap(variables))
        script.run()
    }

    private static List<MetaMethod> methodsOf(Class<?> type) {
        (type.metaClass.methods + type.metaClass.metaMethods).findAll {
            Class<?> owner = it.declaringClass.theClass
            !it.static && (owner == AnyMatrix || owner.packageName == Matrix.packageName) &&
                    !(it.name in ['equals', 'hashCode', 'toString'])
        }
    }

    /** Java's overloads, for which Groovy has named options. */
    private static boolean takesTypedOptions(MetaMethod method) {
        method.nativeParameterTypes.any { it.name.startsWith('dev.eigsh.') && !(it in [Matrix, Complex]) }
    }

    private static boolean covers(Class[] declared, Class[] given) {
        declared.length == given.length && [declared, given].transpose().every { Class parameter, Class argument ->
            [argument, MethodType.methodType(argument).wrap().returnType()].any { parameter.isAssignableFrom(it) }
        }
    }
}
