package dev.eigsh.spec.docs

import dev.eigsh.spec.shell.Checkout
import spock.lang.Requires
import spock.lang.Specification

/** Many options stand in no example. ReferenceSpec ties today's page to the tables that accept them. */
class ReleasedReferenceSpec extends Specification {

    def 'topics, options and named values are read from the page'() {
        expect:
        namesIn(Manual.ROOT).containsAll('eig', 'eig(between:)', "eig(sort: 'magnitude')")
    }

    @Requires({ Manual.PREFIX })
    def 'every one that the release had is still there'() {
        when:
        List<String> lost = namesIn(Manual.ROOT) - namesIn(Checkout.ROOT)

        then:
        lost - ReleaseExceptions.NEVER_WORKED == []
    }

    private static List<String> namesIn(File root) {
        new File(root, 'docs/reference.md').getText('UTF-8').split(/(?m)^### /).tail().collectMany { String section ->
            String topic = section.readLines().head()
            topic.tokenize(', ') + section.findAll(/(?m)^\| `(\w+)` \|.*\|(.*)\|$/) { String row, String option, String values ->
                ["$topic($option:)"] + values.findAll(/'[^']+'/) { "$topic($option: $it)" }
            }.flatten()*.toString()
        }
    }
}
