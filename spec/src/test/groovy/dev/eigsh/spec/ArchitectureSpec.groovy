package dev.eigsh.spec

import static com.tngtech.archunit.base.DescribedPredicate.describe
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import com.tngtech.archunit.core.domain.JavaClass
import com.tngtech.archunit.core.domain.JavaClasses
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.lang.ArchRule
import dev.eigsh.Complex
import dev.eigsh.Interval
import dev.eigsh.Matrix
import dev.eigsh.Observer
import dev.eigsh.Step
import dev.eigsh.commonsmath.CommonsMath
import dev.eigsh.dsl.Eigsh
import dev.eigsh.io.MatrixFiles
import dev.eigsh.plot.Picture
import spock.lang.Specification

/** The arrows point one way: API, drivers, stages, kernels. */
class ArchitectureSpec extends Specification {

    static final String INTERNAL = 'dev.eigsh.internal..'
    static final String DRIVER = 'dev.eigsh.internal.driver..'
    static final String KERNEL = 'dev.eigsh.internal.kernel..'
    static final String TEXT = 'dev.eigsh.internal.text..'

    static final JavaClasses ENGINE = moduleOf(Matrix)

    def 'in the engine, #claim'() {
        expect:
        violations(rule, ENGINE) == []

        where:
        claim << ['nothing needs a library', 'only the API calls drivers', 'kernels call no stage',
                  'stages form no cycle', 'algorithms know only the vocabulary of the API', 'text computes nothing',
                  'only kernels touch the Vector API']
        rule << [
                classes().should().onlyDependOnClassesThat()
                        .resideInAnyPackage('dev.eigsh', INTERNAL, 'java..', 'jdk..', 'com.sun.management', 'org.jspecify..'),
                noClasses().that().resideInAPackage(INTERNAL).and().resideOutsideOfPackage(DRIVER)
                        .should().dependOnClassesThat().resideInAPackage(DRIVER),
                noClasses().that().resideInAPackage(KERNEL).should().dependOnClassesThat(internalBeyond('kernel')),
                slices().matching('dev.eigsh.internal.(*)..').should().beFreeOfCycles(),
                noClasses().that().resideInAPackage(INTERNAL).and().resideOutsideOfPackage(TEXT)
                        .should().dependOnClassesThat(describe('are API but not vocabulary') { isBeyondVocabulary(it) }),
                noClasses().that().resideInAPackage(TEXT).should().dependOnClassesThat(internalBeyond('text')),
                noClasses().that().resideOutsideOfPackage(KERNEL)
                        .should().dependOnClassesThat().resideInAPackage('jdk.incubator..'),
        ]
    }

    def 'the module of #type.simpleName uses only the public API of the engine'() {
        expect:
        violations(noClasses().should().dependOnClassesThat().resideInAPackage(INTERNAL), moduleOf(type)) == []

        where:
        type << [CommonsMath, MatrixFiles, Picture, Eigsh]
    }

    def 'among the pictures, #claim'() {
        expect:
        violations(rule, moduleOf(Picture)) == []

        where:
        claim << ['only files need AWT and XChart', 'figures do not know how they are drawn']
        rule << [
                noClasses().that().resideOutsideOfPackage('..plot.internal.file').should().dependOnClassesThat()
                        .resideInAnyPackage('java.awt..', 'javax..', 'org.knowm..', 'de.erichseifert..'),
                noClasses().that().resideInAPackage('..plot.internal.figure').should().dependOnClassesThat()
                        .resideInAnyPackage('dev.eigsh.plot', '..plot.internal.text', '..plot.internal.file'),
        ]
    }

    private static boolean isBeyondVocabulary(JavaClass candidate) {
        JavaClass type = candidate.baseComponentType
        type.packageName == 'dev.eigsh' && !(type.isEnum() || type.isAssignableTo(Exception) ||
                type.name ==~ /.*Options(\$.*)?/ || type.name in [Complex, Interval, Observer, Step]*.name)
    }

    private static internalBeyond(String own) {
        describe("are internal but not $own") { JavaClass type ->
            type.packageName.startsWith('dev.eigsh.internal.') && type.packageName != "dev.eigsh.internal.$own"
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
