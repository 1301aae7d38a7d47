package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.Engine
import dev.eigsh.Observer
import spock.lang.Specification

/** Too few squarings leave the range of the Padé approximant, and each one too many doubles the rounding errors. */
class SquaringSpec extends Specification {

    def 'the exponential of #what takes #expected squarings'() {
        given:
        def stages = []
        def observer = [progress: { String stage, double fraction -> stages << stage }, isCancelled: { -> false }] as Observer

        when:
        Engine.current().observer(observer).call { rows(entries).expm() }

        then:
        stages.count('squaring') == expected

        where: 'the roots of the powers must come within 4.25, and those of the powers of |A| within 5.4'
        what                               | entries                  | expected
        'a turn by 4'                      | [[0, -4], [4, 0]]        | 0
        'a turn by 4 times 32'             | [[0, -128], [128, 0]]    | 5
        'a turn by 4.5 times 32'           | [[0, -144], [144, 0]]    | 6
        'a large matrix with small powers' | [[1, 1e8], [0, -1]]      | 0
        'cancelling powers of size 5 x 32' | [[80, 80], [-80, -80]]   | 5
        'cancelling powers of size 6 x 32' | [[96, 96], [-96, -96]]   | 6
    }

}
