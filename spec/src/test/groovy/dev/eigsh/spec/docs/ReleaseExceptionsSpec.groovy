package dev.eigsh.spec.docs

import spock.lang.Requires
import spock.lang.Specification

class ReleaseExceptionsSpec extends Specification {

    private static final Example SUM = new Example('1.0.0/sums.md:3', 'println 2 + 2', '5\n', '')

    @Requires({ Manual.PREFIX })
    def 'every exception for this release names one of its examples or scripts'() {
        given:
        List<Example> examples = ['groovy', 'console', 'java'].collectMany { Example.inLanguage(it) } +
                Example.inComparisonTable() + Example.ofScripts()

        expect:
        ReleaseExceptions.ALL*.place.findAll { it.startsWith(Manual.PREFIX) } - examples*.place == []
    }

    def 'no exception excuses the manual of today'() {
        expect:
        ReleaseExceptions.ALL*.place.findAll { !(it ==~ '[0-9.]+/.+') } == []
    }

    def 'an exception changes what is expected by just what it names'() {
        expect:
        new Difference(reason: 'wrong', shown: '5', corrected: '4').appliedTo(SUM) == SUM.copyWith(output: '4\n')
        new Difference(reason: 'risky', warning: 'rounded\n').appliedTo(SUM) == SUM.copyWith(warnings: 'rounded\n')
    }

    def 'an exception is refused if it #fault'() {
        when:
        new Difference(fields).appliedTo(SUM)

        then:
        thrown(AssertionError)

        where:
        fault                        | fields
        'has no reason'              | [shown: '5', corrected: '4']
        'names no difference'        | [reason: 'wrong']
        'corrects what is not shown' | [reason: 'wrong', shown: '6', corrected: '4']
        'corrects several places'    | [reason: 'wrong', shown: '2', corrected: '4']
    }
}
