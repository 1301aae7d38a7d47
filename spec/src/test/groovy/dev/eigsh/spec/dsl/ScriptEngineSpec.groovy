package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.diag
import static dev.eigsh.dsl.Eigsh.eye
import static dev.eigsh.dsl.Eigsh.vector

import dev.eigsh.Matrix
import dev.eigsh.ShapeException
import dev.eigsh.spec.shell.Outcome
import java.lang.ref.WeakReference
import java.util.concurrent.Callable
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors
import java.util.function.DoubleUnaryOperator
import javax.script.CompiledScript
import javax.script.ScriptContext
import javax.script.ScriptEngine
import javax.script.ScriptEngineManager
import javax.script.ScriptException
import javax.script.SimpleScriptContext
import spock.lang.Specification

@SuppressWarnings('ExplicitGarbageCollection') // only a collection shows whether classes are let go
class ScriptEngineSpec extends Specification {

    ScriptEngineManager manager = new ScriptEngineManager()
    ScriptEngine engine = manager.getEngineByName('eigsh')

    def 'a call with the wrong arguments is an error, and for the host a missing method'() {
        given:
        engine.eval('def f(a, b) { 1 }; def g() { f(1) }')

        when:
        call(engine)

        then:
        Exception failure = thrown()
        failure.class == expected
        failure.cause instanceof MissingMethodException

        where:
        expected              | call
        ScriptException       | { it.eval('def h(a, b) { 1 }; h(1)') }
        ScriptException       | { it.eval('f(1)') }
        ScriptException       | { it.invokeFunction('g') }
        NoSuchMethodException | { it.invokeFunction('f', 1) }
        NoSuchMethodException | { it.invokeMethod('text', 'length', 1) }
    }

    def 'a stored function goes before a built-in one of its name'() {
        when:
        engine.eval('def eye(n) { "mine" }')

        then:
        engine.eval('eye(2)') == 'mine'
        manager.getEngineByName('eigsh').eval('eye(2)') == eye(2)
    }

    def 'a compiled script that is discarded lets go of its classes'() {
        given:
        def loaders = (1..20).collect { new WeakReference(engine.compile('[1].each { it }; getClass().classLoader').eval()) }

        expect: 'Groovy keeps the last call of each place in the code'
        (1..50).any {
            System.gc()
            Thread.sleep(20)
            loaders.count { it.get() != null } <= 1
        }
    }

    def 'speaks the whole dialect'() {
        expect:
        engine.eval('1/3') == 1d / 3
        engine.eval('matrix("2 0; 0 1").eig(sort: "descending").values') == vector([2, 1])
        engine.eval(new StringReader('[[1]] as Matrix')) == eye(1)
        engine.eval('') == null
    }

    def 'reads variables from both scopes, and writes them to its own'() {
        given:
        manager.put('factor', 3)
        engine.put('A', eye(2))
        engine.put('nothing', null)

        when:
        engine.eval('assert nothing == null; def local = factor * A; B = local; factor = 4')

        then:
        engine.get('B') == diag([3, 3])
        engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet() == ['A', 'B', 'factor', 'nothing'] as Set
        manager.get('factor') == 3
    }

    def 'sends #code to the writers of the context, and nothing to the standard streams'() {
        given:
        ScriptContext context = new SimpleScriptContext(writer: new StringWriter(), errorWriter: new StringWriter())

        expect:
        Outcome.capture { assert engine.eval("$code; null", context) == null } == new Outcome(0, '', '')
        context.writer.toString().normalize() ==~ out
        context.errorWriter.toString() == err

        where:
        code                                                         | out                | err
        'print 1; println(); [2].each { println it }'                | '1\n2\n'           | ''
        'printf("%d", 1); printf("%d%s", 2, "x")'                    | '12x'              | ''
        'out = 5; println out'                                       | '5\n'              | ''
        'context.errorWriter.write("oh")'                            | ''                 | 'oh'
        'eye(3).spy(title: "Ones")'                                  | '(?s).*Ones.*'     | ''
        'println ones(2).qr(shift: 1.9, trace: true).history'        | '(?s) *step.*'     | ''
    }

    def 'pictures return to standard output after an evaluation, even a failed one'() {
        given:
        engine.context.writer = new StringWriter()

        when:
        engine.eval('eye(2).nonsense()')

        then:
        thrown(ScriptException)
        Outcome.capture { eye(2).spy(title: 'Mine') }.out.contains('Mine')
    }

    def 'a failure has its file, line and cause: #problem'() {
        given:
        engine.put(ScriptEngine.FILENAME, 'job.eigsh')
        engine.eval('\n\n\n\n\n\ndef earlier() { ones(2, 3).eig() }')

        when:
        engine.eval(code)

        then:
        ScriptException e = thrown()
        e.lineNumber == line
        e.message.contains("job.eigsh at line number $line")
        cause.isInstance(e.cause)

        where:
        problem                | code                                      | line | cause
        'syntax'               | 'x = 1\ny = )'                            | 2    | RuntimeException
        'an unknown name'      | '\n\nunknown + 1'                         | 3    | MissingPropertyException
        'in a function'        | 'def f() {\n  ones(2, 3).eig()\n}\nf()'   | 2    | ShapeException
        'in an earlier script' | '\nearlier()'                             | 2    | ShapeException
        'an assertion'         | '\nassert eye(1).rows == 2'               | 2    | AssertionError
        'a checked exception'  | 'throw new IOException("no")'             | 1    | IOException
    }

    def 'functions serve later scripts and the host'() {
        given:
        engine.eval('def applyAsDouble(x) { (x * eye(2)).trace() }')

        expect:
        engine.eval('applyAsDouble(2)') == 4
        engine.invokeFunction('applyAsDouble', 3) == 6
        engine.getInterface(DoubleUnaryOperator).andThen { it + 1 }.applyAsDouble(4) == 9
        engine.getInterface(Comparator) == null
        engine.invokeMethod(eye(2), 'eigvals', [sort: 'none']) == vector([1, 1])
        engine.getInterface(engine.eval('class Job { def call() { 1/2 } }; new Job()'), Callable).call() == 0.5d

        when:
        engine.invokeFunction('absent')

        then:
        thrown(NoSuchMethodException)
    }

    def 'the factory writes statements that the engine runs'() {
        given:
        String text = 'it\'s \\ $x\nover'
        engine.context.writer = new StringWriter()

        expect:
        engine.factory.with { engine.eval(getProgram(getOutputStatement(text), getMethodCallSyntax('eye(2)', 'norm', '1'))) } == 1
        engine.context.writer.toString().normalize() == text + '\n'
    }

    def 'threads that share an engine and a compiled script keep their variables and output apart'() {
        given:
        String code = 'A = n * eye(2); print n; A.spy(title: "<$n>"); A.eigvals()'
        CompiledScript compiled = engine.compile(code)
        ExecutorService pool = Executors.newFixedThreadPool(4)

        when:
        List<List> results = pool.invokeAll((1..24).collect { int n ->
            { ->
                ScriptContext context = new SimpleScriptContext(writer: new StringWriter())
                context.setAttribute('n', n, ScriptContext.ENGINE_SCOPE)
                Matrix values = n % 2 ? compiled.eval(context) : engine.eval(code, context)
                [values, context.writer.toString().findAll(/^\d+|<\d+>/)]
            } as Callable
        })*.get()

        then:
        results == (1..24).collect { [vector([it, it]), [it.toString(), '<' + it + '>']] }

        cleanup:
        pool.shutdown()
    }

    def 'the classes of past evaluations are unloaded, while the engine lives on'() {
        given:
        List<WeakReference> loaders = (1..100).collect {
            new WeakReference(engine.eval("def f(x) { [x].collect { it / $it } }; y = f(eye(2)); getClass().classLoader"))
        }

        expect: 'only the script that defines f now is left'
        (1..50).any {
            System.gc()
            loaders.count { it.get() != null } == 1
        }
        engine.eval('f(100)') == [1d]
    }
}
