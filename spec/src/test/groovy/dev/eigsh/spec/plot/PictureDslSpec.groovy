package dev.eigsh.spec.plot

import static dev.eigsh.dsl.Eigsh.gallery

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import dev.eigsh.QrIteration
import dev.eigsh.spec.shell.Checkout
import dev.eigsh.spec.shell.Outcome
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

/** plot and spy in Groovy. */
class PictureDslSpec extends Specification {

    static final Matrix A = gallery('wilkinson', 5)
    static final QrIteration SLOW = A.qr(shift: 'none', trace: true, steps: 20)
    static final QrIteration FAST = A.qr(shift: 'wilkinson', trace: true)

    @TempDir
    File folder

    def 'a call prints "#title" once, and its result prints as nothing'() {
        when:
        String bare = Outcome.capture(call).out

        then:
        bare.startsWith("$title\n") && bare.count('┌') == 1
        Outcome.capture { System.out.print(call()) }.out == bare

        where:
        title                 | call
        '5 values'            | { -> A.eig().plot() }
        '5 values'            | { -> A.schur().plot() }
        '2 values'            | { -> [1, 2.i].plot() }
        'Mine'                | { -> A.eigvals().plot(title: 'Mine') }
        'QR, shift wilkinson' | { -> FAST.plot() }
        'Race'                | { -> [a: SLOW, b: FAST].plot(title: 'Race') }
        'Contours'            | { -> A.pseudospectra(points: 9).plot(title: 'Contours', levels: [0.5]) }
        '5x5 matrix'          | { -> A.spy() }
    }

    def 'runs are compared as arguments, as a list or by name'() {
        expect:
        Outcome.capture { SLOW.plot(FAST) }.out == Outcome.capture { [SLOW, FAST].plot() }.out
        Outcome.capture { [slow: SLOW, fast: FAST].plot() }.out.endsWith('● slow\n▲ fast\n')
    }

    def 'with a string, File or Path, the picture goes there and nothing is printed'() {
        when:
        Outcome outcome = Outcome.capture {
            SLOW.plot(FAST, "$folder/a.svg", title: 'Race')
            A.spy(new File(folder, 'b.svg'))
            A.eig().plot(folder.toPath().resolve('c.png'))
        }

        then:
        outcome.out == ''
        folder.list().sort() == ['a.svg', 'b.svg', 'c.png']
    }

    def 'a mistake is answered with "#hint"'() {
        when:
        call()

        then:
        EigshException error = thrown()
        error.message.contains(hint)

        where:
        hint                   | call
        'trace: true'          | { -> FAST.plot(A.qr(shift: 'francis')) }
        'eigvals().plot()'     | { -> A.plot() }
        'plot compares runs'   | { -> [FAST, A].plot() }
        'no run to plot'       | { -> [:].plot() }
        "no option 'titel'"    | { -> A.spy(titel: 'A') }
        'string, File or Path' | { -> A.spy(3) }
        'string, File or Path' | { -> A.spy(null) }
    }

    @IgnoreIf({ os.windows })
    def 'a picture in a pipe has no colour, and does not load AWT'() {
        when:
        Outcome outcome = Checkout.run("eigsh -e 'eye(2).eig().plot(); eye(2).spy()'", folder,
                [TERM: 'xterm-256color', JAVA_OPTS: '-Xlog:class+load:file=classes.log'])
        String loaded = new File(folder, 'classes.log').text

        then:
        outcome.out.count('┌') == 2 && !outcome.out.contains('\u001b')
        loaded.contains('dev.eigsh.plot.Picture')
        !(loaded =~ /java\.awt\.(Toolkit|Color|Font|GraphicsEnvironment) /)
    }
}
