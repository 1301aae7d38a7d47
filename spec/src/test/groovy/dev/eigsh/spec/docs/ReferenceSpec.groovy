package dev.eigsh.spec.docs

import dev.eigsh.Matrix
import dev.eigsh.dsl.Eigsh
import dev.eigsh.dsl.internal.help.Contents
import dev.eigsh.dsl.spi.Reference
import dev.eigsh.spec.shell.Checkout
import java.lang.reflect.Modifier
import spock.lang.Specification

/** ManualSpec runs the examples, since they stand in docs/reference.md. */
class ReferenceSpec extends Specification {

    /** What Groovy writes as an operator, a property, an index or a function. */
    private static final List<String> SPELLED_OTHERWISE = '''
        plus minus negate times div pow multiply negative positive power xor leftShift getAt putAt asType asBoolean call
        get getComplex set select transpose adjoint isComplex iterator toColumnMajor qrIteration normalizedLaplacian
        entries complexEntries slice mapComplex
        getShape getRows getCols getRowLabels getColLabels getT getH propertyMissing methodMissing
    '''.tokenize()

    def 'the manual has the same reference as the prompt'() {
        given:
        File page = new File(Checkout.ROOT, 'docs/reference.md')
        if (System.getProperty('eigsh.update') == 'true') {
            page.setText(Contents.markdown(), 'UTF-8')
        }

        expect:
        page.getText('UTF-8') == Contents.markdown()
    }

    def 'every function has help, and no other'() {
        expect:
        Eigsh.declaredMethods.findAll { Modifier.isPublic(it.modifiers) }*.name as Set ==
            Reference.topics().findAll { it.function }*.name() as Set
    }

    def 'every method of a matrix has help'() {
        given:
        def own = Matrix.methods.findAll { !Modifier.isStatic(it.modifiers) }*.name - Object.methods*.name
        def added = Matrix.metaClass.metaMethods.findAll { it.declaringClass.theClass == Matrix }*.name

        expect:
        (own + added - SPELLED_OTHERWISE - Reference.topics()*.name()).toUnique() == []
    }

    def 'the help for eig names its options and their values, within the width'() {
        when:
        def text = Reference.find('eig').get().text(70)

        then:
        ['sort', "'magnitude'", 'between', 'Example'].every { text.contains(it) }
        text.readLines()*.size().max() <= 70
    }
}
