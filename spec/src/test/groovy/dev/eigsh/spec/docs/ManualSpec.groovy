package dev.eigsh.spec.docs

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.spec.shell.Checkout
import dev.eigsh.spec.shell.Outcome
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

/** Runs every groovy and console block of README.md and docs/. */
class ManualSpec extends Specification {

    @TempDir
    File folder

    def 'the Groovy at #example.place runs as shown'() {
        when:
        String code = example.code.replace("'scripts/data/", "'$Manual.ROOT/scripts/data/")
        Outcome outcome = Outcome.capture(code) { Commands.run('-') }

        then:
        outcome.err == example.warnings
        outcome.status == 0
        example.output == null || Example.stable(outcome.out) == Example.stable(example.output)

        where:
        example << Example.inLanguage('groovy')
    }

    @IgnoreIf({ os.windows })
    def 'the commands at #example.place run as shown'() {
        given:
        def (List<String> commands, List<String> output) = example.code.readLines().split { it.startsWith('$ ') }

        when:
        Outcome outcome = Checkout.run((['exec 2>&1'] + commands*.drop(2)).join('\n'), folder)

        then:
        example.warnings == ''
        Example.stable(outcome.out).readLines() == output.collect { Example.stable(it) }

        where:
        example << Example.inLanguage('console')
    }
}
