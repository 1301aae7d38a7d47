package dev.eigsh.spec.dsl

import static dev.eigsh.spec.dsl.PlainGroovy.DSL
import static dev.eigsh.spec.dsl.PlainGroovy.groovy

import java.util.jar.JarFile
import spock.lang.Specification

/** A host that has the plugin on its class path, and does not use it, runs as it did without. */
class GuestSpec extends Specification {

    static final String HOST = """
        import javax.xml.stream.*

        def xml = XMLInputFactory.newInstance()
        xml.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, '')
        println([xml, XMLOutputFactory.newInstance(), javax.xml.parsers.DocumentBuilderFactory.newInstance()]*.getClass())
        println([[plot: { 'mine' }].plot(), [plot: { it }].plot('a'), [plot: { a, b -> a }].plot('b', log: true), [i: 1].i])
        println([1 / 3, 2 ** 0.5, 2 * 3, [1, 2] * 2, [[1]] as List, 'a' as String, new TreeMap([1: 2]).size()])
        println([{ 1.plus([]) }, { [1].eig() }, { 2 * null }].collect { try { it() } catch (e) { e.class } })
    """

    def 'a host prints the same with and without it'() {
        given:
        String alone = groovy(5, [], HOST)

        expect:
        alone.contains('[mine, a, [log:true], 1]')
        groovy(5, DSL + libraries(), HOST) == alone
    }

    def 'no library provides a service of the JDK'() {
        expect:
        libraries().collectMany { new JarFile(it).withCloseable { it.entries()*.name } }
                .findAll { it ==~ '(META-INF/services/)(javax?|jdk|org.xml|org.w3c)\\..*' } == []
    }

    /** Every library that eigsh brings, and a few of the specs. */
    private static List<File> libraries() {
        System.getProperty('java.class.path').split(File.pathSeparator).collect { new File(it) }
                .findAll { it.name.endsWith('.jar') && !(it.name =~ /^(eigsh|groovy|junit|spock|surefire)/) }
    }
}
