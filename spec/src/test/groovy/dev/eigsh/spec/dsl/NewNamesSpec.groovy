package dev.eigsh.spec.dsl

import dev.eigsh.dsl.Dialect
import dev.eigsh.dsl.Eigsh
import dev.eigsh.dsl.spi.GivesWay
import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.repl.Interpreter
import dev.eigsh.spec.shell.Outcome
import groovy.transform.CompileStatic
import java.lang.reflect.Modifier
import javax.script.ScriptEngine
import javax.script.ScriptEngineManager
import org.codehaus.groovy.control.CompilerConfiguration
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** A new name never captures an old program. */
@Requires({ sys['eigsh.full'] == 'true' })
class NewNamesSpec extends Specification {

    static final String STATIC = '@groovy.transform.CompileStatic'
    static final String OWN = "class Own { def polyeig(a, b) { 'own' } }\n"
    static final String LIBRARY = "class Library { static polyeig(a, b) { 'own' } }\n"

    /** Each gives 'own'. */
    static final Map<String, String> OLD_PROGRAMS = [
        'a function': "def polyeig(a, b) { 'own' }; polyeig(1, 2)",
        'a function with a default': "def polyeig(a, b, c = 0) { 'own' }; polyeig(1, 2)",
        'a function with spread arguments': "def polyeig(a, b) { 'own' }; polyeig(*[1, 2])",
        'a local closure': "def quietly = { 'own' }; quietly { 1 }",
        'a closure in the binding': "quietly = { 'own' }; quietly { 1 }",
        'the same from a function': "polyeig = { a, b -> 'own' }; def f() { polyeig(1, 2) }; f()",
        'the same from nested closures': "polyeig = { a, b -> 'own' }; [1].collect { [2].collect { polyeig(1, 2) } }[0][0]",
        'the same as a default': "polyeig = { a, b -> 'own' }; f = { x = polyeig(1, 2) -> x }; f()",
        'the same from an anonymous class': "polyeig = { a, b -> 'own' }; new Object() { def f() { polyeig(1, 2) } }.f()",
        'a callable object': "class F { def call(a, b) { 'own' } }; polyeig = new F(); polyeig(1, 2)",
        'a field of the script': "@groovy.transform.Field def polyeig = { a, b -> 'own' }; polyeig(1, 2)",
        'a field': "class C { def polyeig = { a, b -> 'own' }; def f() { polyeig(1, 2) } }; new C().f()",
        'a static field': "class C { static polyeig = { a, b -> 'own' }; static f() { polyeig(1, 2) } }; C.f()",
        'an inherited method': OWN + 'class C extends Own { def f() { polyeig(1, 2) } }; new C().f()',
        'a method of a subclass': 'class B { def f() { polyeig(1, 2) } }\n' +
                "class C extends B { def polyeig(a, b) { 'own' } }; new C().f()",
        'a method of the class with a trait': 'trait T { def f() { polyeig(1, 2) } }\n' +
                "class C implements T { def polyeig(a, b) { 'own' } }; new C().f()",
        'a delegate': OWN + 'new Own().with { polyeig(1, 2) }',
        'the delegate of an outer closure': OWN + 'new Own().with { [1].collect { polyeig(1, 2) } }[0]',
        'a map as delegate': "[polyeig: { a, b -> 'own' }].with { polyeig(1, 2) }",
        'a builder': 'new NodeBuilder().root { quietly { own() } }.children()[0].children()[0].name()',
        'methodMissing': "def methodMissing(String name, arguments) { 'own' }; polyeig(1, 2)",
        'a metaclass': "class C { def f() { polyeig(1, 2) } }; C.metaClass.polyeig = { a, b -> 'own' }; new C().f()",
        'a category': "class K { static polyeig(Script s, a, b) { 'own' } }; use(K) { polyeig(1, 2) }",
        'a named import': 'import static Library.polyeig\n' + LIBRARY + 'polyeig(1, 2)',
        'a star import': 'import static Library.*\n' + LIBRARY + 'polyeig(1, 2)',
        'a star import of a closure': "import static L.*\nclass L { static polyeig = { a, b -> 'own' } }; polyeig(1, 2)",
        'a released name with more arguments': "diag = { a, b -> 'own' }; diag(1, 2)",
        'a variable for a constant': "PI = 'ow'; PI += 'n'; def f() { [1].collect { PI }[0] }; f()",
        'a multiple assignment to a constant': "(PI, x) = ['own', 1]; PI",
        'a constant of a class': "class C { static PI = 'own'; def f() { PI } }; new C().f()",
        'propertyMissing': "class C { def propertyMissing(String name) { 'own' }; def f() { PI } }; new C().f()",
        'a constant of a delegate': "[PI: 'own'].with { PI }",
        'a constant of a checked delegate': "class C { String PI = 'own' }; $STATIC def f() { new C().with { PI } }; f()",
        'a star import of a constant': "import static L.*\nclass L { static PI = 'own' }; PI",
        'a checked field': "$STATIC class C { Closure polyeig = { a, b -> 'own' }; def f() { polyeig(1, 2) } }; new C().f()",
        'a checked inherited method': OWN + "$STATIC class C extends Own { def f() { polyeig(1, 2) } }; new C().f()",
        'a checked delegate': OWN + "$STATIC def f() { new Own().with { polyeig(1, 2) } }; f()",
        'a checked @Delegate': OWN + "$STATIC class C { @Delegate Own o = new Own(); def f() { polyeig(1, 2) } }; new C().f()",
        'a checked star import': 'import static Library.*\n' + LIBRARY + "$STATIC def f() { polyeig(1, 2) }; f()",
    ].collectEntries { what, code -> [what, code.toString()] }

    /** Each gives -2. */
    static final Map<String, String> NEW_PROGRAMS = [
        'a script': 'quietly { polyeig(2, 1) }.values[0]',
        'an assertion': 'assert [1].every { polyeig(2, 1).values[0] == -2 }; -2',
        'variables that are no functions': 'polyeig = eye(1); quietly = true; quietly { polyeig(2, 1).values[0] }',
        'a field that is no function': 'class C { def polyeig = 1; def f() { polyeig(2, 1) } }; new C().f().values[0]',
        'a static method': 'class C { def polyeig(a, b) { }; static f() { polyeig(2, 1) } }; C.f().values[0]',
        'initializers': 'class C { static a = polyeig(1, 1); def b = polyeig(1, 1); static c; static { c = polyeig(0, 1) } }\n' +
                'C.a.values[0] + new C().b.values[0] + C.c.values[0]',
        'a call of a constructor': 'class C { def e; C(e) { this.e = e }; C() { this(polyeig(2, 1)) } }; new C().e.values[0]',
        'a trait': 'trait T { def f() { quietly { polyeig(2, 1) } } }; class C implements T { }; new C().f().values[0]',
        'an anonymous class': 'new Object() { def f() { polyeig([2, 1]) } }.f().values[0]',
        'a delegate without the name': "new Expando().with { 'text'.with { polyeig(*[2, 1]) } }.values[0]",
        'the full name': "polyeig = { a, b -> 'own' }; dev.eigsh.dsl.Eigsh.polyeig(2, 1).values[0]",
        'a named import': "import static dev.eigsh.dsl.Eigsh.polyeig\npolyeig = { a, b -> 'own' }; polyeig(2, 1).values[0]",
        'arguments with an effect': 'n = 0; polyeig(++n * 2, quietly { n }).values[0] * n',
        'checked code': "$STATIC double f() { quietly { 'text'.with { polyeig(2, 1) } }.values.get(0, 0) }; f()",
        'a constant': 'class C { static f() { [1].collect { PI }[0] } }; (int) (C.f() - 2 * PI) + 1',
        'a checked constant': "$STATIC double f() { 2 * cos(PI) }; f()",
        'a released name with its own arguments': "diag = { 'own' }; diag([-2]).trace()",
        'a released name': "eye = { 'own' }; -eye(2).trace()",
    ].collectEntries { what, code -> [what, code.toString()] }

    @TempDir
    File folder

    def 'exactly the functions that 1.0.0 did not have give way'() {
        expect:
        Eigsh.declaredMethods.findAll { Modifier.isPublic(it.modifiers) && !it.isAnnotationPresent(GivesWay) }*.name as Set ==
                '''matrix vector complex diag eye zeros ones rand randn gallery householder givens sylvester lyapunov
                   roots load'''.tokenize() as Set
    }

    def '#what wins in the dialect'() {
        expect:
        new GroovyShell(Dialect.install(new CompilerConfiguration())).evaluate(OLD_PROGRAMS[what]) == 'own'

        where:
        what << OLD_PROGRAMS.keySet()
    }

    def 'the language is reached with #what'() {
        expect:
        new GroovyShell(Dialect.install(new CompilerConfiguration())).evaluate(NEW_PROGRAMS[what]) == -2

        where:
        what << NEW_PROGRAMS.keySet()
    }

    def 'all of them hold in Groovy #version with only the import'() {
        given:
        (OLD_PROGRAMS.values() + NEW_PROGRAMS.values()).eachWithIndex { String code, int k ->
            new File(folder, "p${100 + k}.groovy").text = 'import static dev.eigsh.dsl.Eigsh.*\n' + code
        }
        String runAll = "new File('$folder').listFiles().sort().each { println new GroovyShell().evaluate(it) }"

        expect:
        PlainGroovy.groovy(version, PlainGroovy.DSL, runAll).readLines().collect { it.double ? it.toDouble() : it } ==
                ['own'] * OLD_PROGRAMS.size() + [-2d] * NEW_PROGRAMS.size()

        where:
        version << [4, 5]
    }

    def 'a host may compile statically through a customizer'() {
        given:
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration())
                .addCompilationCustomizers(new ASTTransformationCustomizer(CompileStatic))

        expect:
        new GroovyShell(configuration).evaluate(OWN + '[new Own().with { polyeig(1, 2) }, polyeig(2, 1).values.get(0, 0)]') ==
                ['own', -2d]
    }

    def 'a script of the shell keeps its closure'() {
        expect:
        Outcome.capture { Commands.run('-e', "print quietly { 1 }; quietly = { 'own' }; print quietly { 1 }") }.out == '1own'
    }

    def 'the prompt keeps #what'() {
        expect:
        Outcome.capture { new Interpreter().with { prompt -> inputs.each { prompt.answer(it) } } } == new Outcome(0, 'own\n', '')

        where:
        what                 | inputs
        'a closure'          | ["def polyeig = { a, b -> 'own' };", 'polyeig(1, 2)']
        'an earlier overload' | ["def polyeig(a, b) { 'own' }", 'def polyeig(a) { }', 'polyeig(1, 2)']
        'a later function'   | ['def f() { polyeig(1, 2) }', "def polyeig(a, b) { 'own' }", 'f()']
        'an import'          | [LIBRARY, 'import static Library.*', 'polyeig(1, 2)']
    }

    def 'the script engine keeps a function of an earlier script'() {
        given:
        ScriptEngine engine = new ScriptEngineManager().getEngineByName('eigsh')

        when:
        engine.eval("def polyeig(a, b) { 'own' }")

        then:
        engine.eval('quietly { polyeig(1, 2) }') == 'own'
    }

    def 'an error in the function of the program is not taken for its absence'() {
        when:
        new GroovyShell(Dialect.install(new CompilerConfiguration())).evaluate('polyeig = { a, b -> a.nope() }; polyeig(2, 1)')

        then:
        MissingMethodException missing = thrown()
        missing.method == 'nope'
    }
}
