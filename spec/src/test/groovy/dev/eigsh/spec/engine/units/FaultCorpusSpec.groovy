package dev.eigsh.spec.engine.units

import dev.eigsh.dsl.Dialect
import org.codehaus.groovy.control.CompilerConfiguration
import spock.lang.Requires
import spock.lang.Specification

/** Scripts that assert the right answer on inputs where solvers are known to go wrong. */
@Requires({ FaultCorpusSpec.FOLDER.directory })
class FaultCorpusSpec extends Specification {

    static final File FOLDER = new File(System.getProperty('eigsh.corpus', 'corpus'), 'faults')

    def '#script.name passes'() {
        when:
        new GroovyShell(Dialect.install(new CompilerConfiguration())).evaluate(script.text)

        then:
        noExceptionThrown()

        where:
        script << FOLDER.listFiles().findAll { it.name.endsWith('.groovy') }.sort()
    }

}
