package dev.eigsh.spec.shell

import static java.time.Duration.ofMillis

import dev.eigsh.shell.internal.editing.SyntaxColours
import dev.eigsh.shell.internal.repl.Continuation
import dev.eigsh.shell.internal.running.ProgressBar
import org.jline.reader.LineReader
import org.jline.utils.AttributedString
import org.jline.utils.AttributedStyle
import spock.lang.Specification

class EditingSpec extends Specification {

    def 'Enter after #input opens another line: #continues'() {
        expect:
        Continuation.isUnfinished(input) == continues

        where:
        input                  || continues
        'for (i in 0..3)'      || true
        'do { } while (false)' || false
        'x > 0 ?'              || true
        'import java.nio.*'    || false
        'text =~ /\\(/'        || false
        'f(a / b, c / (d'      || true
        ':time A.eig('         || true
        ':load odd(name'       || false
        '?'                    || false
        'f(\n  \n  '           || false
    }

    def 'highlighting colours each kind of word and changes no character'() {
        given:
        String code = "def r = A.qr(shift: 'none', tol: 1e-9)) // done"
        LineReader reader = Stub {
            getSearchTerm() >> null
            getRegionActive() >> LineReader.RegionType.NONE
        }

        when:
        AttributedString text = new SyntaxColours().highlight(reader, code)
        List<AttributedStyle> styles = ['A', 'def', 'qr', 'shift', 'none', '-9', ') /', 'done'].collect {
            text.styleAt(code.indexOf(it))
        }

        then:
        text.toString() == code
        styles.first() == AttributedStyle.DEFAULT
        styles.toSet().size() == styles.size()
    }

    def 'the bar appears after a second, fits the screen, and goes when the engine does'() {
        given:
        ProgressBar bar = new ProgressBar(false, { String warning -> })

        when:
        bar.progress('QR iteration', 0.5)

        then:
        bar.line(ofMillis(900), 80).empty
        bar.line(ofMillis(1100), 80).get() == 'QR iteration            ###############---------------  50%  1 s'
        bar.line(ofMillis(1200), 39).get() == 'QR iteration            ##--  50%  1 s'

        when: 'the engine works on without naming a stage'
        bar.isCancelled()

        then:
        bar.line(ofMillis(3000), 80).get() == 'computing  3 s'
        bar.line(ofMillis(5000), 80).empty
    }
}
