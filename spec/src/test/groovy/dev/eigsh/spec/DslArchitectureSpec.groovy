package dev.eigsh.spec

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import com.tngtech.archunit.core.domain.JavaClasses
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.lang.ArchRule
import dev.eigsh.Complex
import dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge
import dev.eigsh.dsl.Eigsh
import dev.eigsh.dsl.internal.Families
import dev.eigsh.dsl.internal.Family
import dev.eigsh.dsl.internal.help.Contents
import dev.eigsh.shell.Main
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import spock.lang.Specification

/** A family of the language is whole in its package, and other modules see none of it. */
class DslArchitectureSpec extends Specification {

    static final String INTERNAL = 'dev.eigsh.dsl.internal'
    static final String FORWARDERS = INTERNAL + '.extension'

    /** What Groovy writes as an operator, an index or a loop. */
    static final List<String> OPERATORS =
            'plus minus multiply div power xor negative positive getAt putAt call asType iterator methodMissing'.tokenize()

    static final JavaClasses DSL = moduleOf(Eigsh)
    static final List<Class<?>> EXTENSIONS = registeredExtensions()

    def 'the module of #type.simpleName uses no internal class of the language'() {
        expect:
        violations(noClasses().should().dependOnClassesThat().resideInAPackage("${INTERNAL}.."), moduleOf(type)) == []

        where:
        type << [Main, CommonsMathBridge]
    }

    def 'the families and the packages that they share form no cycle'() {
        expect:
        violations(slices().matching("${INTERNAL}.(*)..").should().beFreeOfCycles(), DSL) == []
    }

    def 'nothing uses the forwarders'() {
        expect:
        violations(noClasses().that().resideOutsideOfPackage(FORWARDERS)
                .should().dependOnClassesThat().resideInAPackage(FORWARDERS), DSL) == []
    }

    def 'Groovy gets extension methods only from families'() {
        expect:
        EXTENSIONS
        EXTENSIONS*.packageName - Families.ALL*.operations()*.packageName == []
    }

    def 'the methods and option tables of #family.operations().simpleName have help in that family'() {
        given:
        List<String> explained = Contents.topics().findAll { it.family() == family }*.name()
        List<Class<?>> classes = EXTENSIONS.findAll { it.packageName == family.operations().packageName } +
                family.operations()

        expect:
        classes.collectMany { publicStatic(it) }.findAll { needsHelp(it) }*.name - explained == []
        family.tables()*.method() - explained == []

        where:
        family << (Families.ALL as List<Family>)
    }

    /** A property is explained with the operation that gives it, and a number has only the names of a Complex. */
    private static boolean needsHelp(Method method) {
        !(method.name in OPERATORS || method.name ==~ /get\p{Lu}.*/ || method.parameterTypes.find() in [Number, Complex])
    }

    private static List<Method> publicStatic(Class<?> type) {
        type.methods.findAll { Modifier.isStatic(it.modifiers) }
    }

    private static List<Class<?>> registeredExtensions() {
        Eigsh.classLoader.getResources('META-INF/groovy/org.codehaus.groovy.runtime.ExtensionModule').toList()
                .collect { URL url -> new Properties().tap { descriptor -> url.withInputStream { descriptor.load(it) } } }
                .find { it.moduleName == 'eigsh-dsl' }
                .extensionClasses.tokenize(', ').collect { DslArchitectureSpec.classLoader.loadClass(it) }
    }

    private static List<String> violations(ArchRule rule, JavaClasses module) {
        rule.evaluate(module).failureReport.details
    }

    private static JavaClasses moduleOf(Class<?> member) {
        URL location = member.protectionDomain.codeSource.location
        new ClassFileImporter().importUrl(location.path.endsWith('.jar') ? "jar:$location!/".toURL() : location)
    }
}
