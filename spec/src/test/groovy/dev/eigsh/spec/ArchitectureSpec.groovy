package dev.eigsh.spec

import static com.tngtech.archunit.base.DescribedPredicate.describe
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import com.tngtech.archunit.core.domain.JavaClass
import com.tngtech.archunit.core.domain.JavaClasses
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.lang.ArchRule
import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.Decomposition
import dev.eigsh.Interval
import dev.eigsh.Matrix
import dev.eigsh.Observer
import dev.eigsh.Result
import dev.eigsh.Schur
import dev.eigsh.Step
import dev.eigsh.commonsmath.CommonsMath
import dev.eigsh.dsl.Eigsh
import dev.eigsh.internal.access.Access
import dev.eigsh.internal.kernel.warmup.Kernels
import dev.eigsh.internal.runtime.Context
import dev.eigsh.internal.storage.Memory
import dev.eigsh.io.MatrixFiles
import dev.eigsh.plot.Picture
import java.lang.reflect.Modifier
import spock.lang.Specification

/** The rules of the manual's architecture page. */
class ArchitectureSpec extends Specification {

    static final String INTERNAL = 'dev.eigsh.internal..'
    static final String ACCESS = 'dev.eigsh.internal.access'
    static final String PROBLEMS = 'dev.eigsh.internal.problem..'
    static final String TEXT = 'dev.eigsh.internal.text'

    /** From the bottom up. Each may use only those before it. */
    static final List<String> FOUNDATIONS = ['storage', 'array', 'kernel', 'kernel.simd', 'runtime', 'kernel.warmup',
                                             'orthogonal']

    static final JavaClasses ENGINE = moduleOf(Matrix)

    def 'in the engine, #claim'() {
        expect:
        violations(rule, ENGINE) == []

        where:
        [claim, rule] << [
                'nothing needs a library': classes().should().onlyDependOnClassesThat().resideInAnyPackage(
                        'dev.eigsh..', 'java..', 'jdk..', 'com.sun.management', 'org.jspecify..'),
                'no stage knows of a problem': noClasses().that().resideInAPackage(INTERNAL)
                        .and().resideOutsideOfPackage(PROBLEMS).should().dependOnClassesThat().resideInAPackage(PROBLEMS),
                'packages form no cycle': slices().matching('dev.eigsh.internal.(**)').should().beFreeOfCycles(),
                'algorithms know only the vocabulary of the API': noClasses().that().resideInAPackage(INTERNAL)
                        .and().resideOutsideOfPackages(TEXT, ACCESS).should()
                        .dependOnClassesThat(describe('are API but not vocabulary') { isBeyondVocabulary(it) }),
                'text computes nothing': noClasses().that().resideInAPackage(TEXT)
                        .should().dependOnClassesThat(internalBeyond(['text'])),
                'only kernel.simd touches the Vector API': noClasses().that().resideOutsideOfPackage('..kernel.simd')
                        .should().dependOnClassesThat().resideInAPackage('jdk.incubator..'),
                'no method takes a boolean': noMethods().that().areDeclaredInClassesThat().resideInAPackage(INTERNAL)
                        .and().haveNameNotStartingWith('lambda$')
                        .should().haveRawParameterTypes(describe('a boolean') { it*.name.contains('boolean') }),
        ].collect { [it.key, it.value] }
    }

    def '#layer uses only the foundations below it'() {
        given:
        def rule = noClasses().that().resideInAPackage("dev.eigsh.internal.$layer")
                .should().dependOnClassesThat(internalBeyond(FOUNDATIONS[0..FOUNDATIONS.indexOf(layer)]))

        expect:
        violations(rule, ENGINE) == []

        where:
        layer << FOUNDATIONS
    }

    def 'only #callers may call #owner.simpleName #member'() {
        expect:
        ENGINE.get(owner).codeUnitAccessesToSelf.findAll { it.name == member }*.originOwner*.simpleName as Set == callers as Set

        where:
        owner                | member         | callers
        Access               | 'context'      | ['Problem']
        Context              | '<init>'       | ['Engine', 'Context']
        Memory               | 'require'      | ['Problem', 'Construction']
        Kernels              | 'prepare'      | ['Problem']
        Access               | 'notConverged' | ['Problem']
        ConvergenceException | '<init>'       | ['Problem', 'PackageAccess', 'ConvergenceException']
    }

    def 'no two top-level types of the engine have one name'() {
        expect:
        ENGINE.findAll { it.topLevelClass && it.simpleName != 'package-info' }
                .countBy { it.simpleName }.findAll { it.value > 1 } == [:]
    }

    def 'each stored result declares its parts, its stored form and the way to read it back'() {
        given:
        def results = ENGINE.get(Result).allSubclasses*.reflect().findAll { !Modifier.isAbstract(it.modifiers) }

        expect:
        Schur in results
        results.findAll { !it.declaredMethods*.name.containsAll('parts', 'stored', 'read') } == []
    }

    def 'the module of #type.simpleName uses only the public API of the engine'() {
        expect:
        violations(noClasses().should().dependOnClassesThat(internalBeyond(['file'])), moduleOf(type)) == []

        where:
        type << [CommonsMath, MatrixFiles, Picture, Eigsh]
    }

    def 'among the pictures, #claim'() {
        expect:
        violations(rule, moduleOf(Picture)) == []

        where:
        claim << ['only a PNG needs AWT', 'figures do not know how they are drawn']
        rule << [
                noClasses().that().doNotHaveSimpleName('PngSurface').should().dependOnClassesThat()
                        .resideInAnyPackage('java.awt..', 'javax..'),
                noClasses().that().resideInAPackage('..plot.internal.figure').should().dependOnClassesThat()
                        .resideInAnyPackage('dev.eigsh.plot', '..plot.internal.text', '..plot.internal.file'),
        ]
    }

    private static boolean isBeyondVocabulary(JavaClass candidate) {
        JavaClass type = candidate.baseComponentType
        type.packageName == 'dev.eigsh' && !(type.isEnum() || type.isAssignableTo(Exception) ||
                type.name ==~ /.*Options(\$.*)?/ || type.name in [Complex, Decomposition, Interval, Observer, Step]*.name)
    }

    private static internalBeyond(List<String> allowed) {
        describe("are internal but not in $allowed") { JavaClass type ->
            type.packageName.startsWith('dev.eigsh.internal.') && !(type.packageName - 'dev.eigsh.internal.' in allowed)
        }
    }

    private static List<String> violations(ArchRule rule, JavaClasses module) {
        rule.evaluate(module).failureReport.details
    }

    private static JavaClasses moduleOf(Class<?> member) {
        URL location = member.protectionDomain.codeSource.location
        new ClassFileImporter().importUrl(location.path.endsWith('.jar') ? "jar:$location!/".toURL() : location)
    }
}
