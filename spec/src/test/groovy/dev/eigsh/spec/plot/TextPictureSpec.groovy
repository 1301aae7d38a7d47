package dev.eigsh.spec.plot

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.diag
import static dev.eigsh.dsl.Eigsh.gallery
import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.dsl.Eigsh.randn
import static dev.eigsh.dsl.Eigsh.vector
import static dev.eigsh.dsl.Eigsh.zeros

import dev.eigsh.Matrix
import dev.eigsh.QrIteration
import dev.eigsh.plot.Picture
import dev.eigsh.plot.Screen
import spock.lang.Specification

/** What the pictures show in a terminal. */
class TextPictureSpec extends Specification {

    static final Screen PLAIN = new Screen(80, 24, true, false)

    def 'a square of values times #factor looks square'() {
        when:
        Matrix corners = vector([complex(1, 1), complex(1, -1), complex(-1, 1), complex(-1, -1)]) * factor
        List<List<Integer>> places = placesOf('●', Picture.spectrum(corners).text(PLAIN))

        then: 'a character is twice as high as wide'
        places.size() == 4
        Math.abs((places[3][1] - places[0][1]) - 2 * (places[3][0] - places[0][0])) <= 2
        places[3][0] - places[0][0] > 12

        where:
        factor << [1d, 1e-9d, Double.MAX_VALUE, Double.MIN_VALUE]
    }

    def 'the spectrum #values has #symbols symbols and says "#remark"'() {
        when:
        String text = Picture.spectrum(vector(values)).text(PLAIN)

        then:
        text.count('●') == symbols
        text.contains(remark)

        where:
        values                                     | symbols | remark
        []                                         | 0       | '0 values'
        [0]                                        | 1       | '1 value'
        [1, 1, 1, 5]                               | 1       | '─3─'
        [1d, 1 + 1e-14d]                           | 2       | '(Re - 1) / 1e-14'
        [-1e300d, 2e300d]                          | 2       | 'Re / 1e300'
        [1d, Double.NaN, Double.POSITIVE_INFINITY] | 1       | 'not drawn: 2 infinite or NaN'
    }

    def 'a run has a marker for each deflation'() {
        given:
        QrIteration run = traced('wilkinson')

        expect:
        Picture.convergence([run]).text(PLAIN).count('●') == run.history.count { it.deflated > 0 }
    }

    def 'runs of one method stay apart in the legend'() {
        expect:
        Picture.convergence([traced('wilkinson'), traced('wilkinson')]).text(PLAIN).readLines().takeRight(2) ==
                ['● QR, shift wilkinson', '▲ QR, shift wilkinson (run 2)']
    }

    def 'a run that needed no step is drawn, and says so'() {
        expect:
        Picture.convergence([diag([1, 2]).qr(shift: 'none', trace: true)]).text(PLAIN).endsWith('no step was taken')
    }

    def 'spy tells large from small, zero and NaN'() {
        when:
        String text = Picture.spy(matrix([[complex(0, -5), 1e-5d, 1e-9d], [1e-200d, 0, Double.NaN]])).text(PLAIN)

        then:
        text.contains('██▓▓▒▒│')
        text.contains('░░· !!│')
    }

    def 'one entry of a bulge and one deflation show at order 2000'() {
        given:
        Matrix hessenberg = Matrix.generate(2000, 2000) { int i, int j -> i <= j + 1 ? 1d : 0d }
        hessenberg[700, 698] = 1e-3d
        hessenberg[1500, 1499] = 0

        when:
        String text = Picture.spy(hessenberg).text(PLAIN)

        then:
        text =~ /█B█/ && text =~ /█D█/
        text.endsWith('bulge in row 700\ndeflation in row 1500')
    }

    def 'a band is no bulge'() {
        expect:
        !Picture.spy(matrix(9, 9) { i, j -> Math.abs(i - j) <= 2 ? 1 : 0 }).text(PLAIN).contains('bulge')
    }

    def 'every picture fits #columns by #lines, in ASCII too, and colour changes nothing else'() {
        expect:
        verifyEach([Picture.spectrum(randn(150, 150, seed: 1).eigvals()), Picture.spectrum(vector([2.i, -2.i])),
                    Picture.convergence([traced('none'), traced('rayleigh')]), Picture.spy(randn(300, 300, seed: 1)),
                    Picture.spy(zeros(1, 500)), Picture.spy(zeros(500, 1)), Picture.spy(zeros(0, 3))]) { Picture picture ->
            String plain = picture.text(new Screen(columns, lines, true, false))
            assert plain.readLines().size() <= lines && plain.readLines()*.size().max() <= columns
            assert picture.text(new Screen(columns, lines, false, false)) ==~ /[ -~\n]+/
            assert picture.text(new Screen(columns, lines, true, true)).replaceAll(/\e\[\d+m/, '') == plain
        }

        where:
        columns | lines
        50      | 14
        80      | 24
        200     | 60
    }

    private static QrIteration traced(String shift) {
        gallery('wilkinson', 5).qr(shift: shift, trace: true, steps: 30)
    }

    private static List<List<Integer>> placesOf(String symbol, String text) {
        text.readLines().withIndex().collectMany { String line, int row ->
            line.toList().findIndexValues { it == symbol }.collect { [row, it as int] }
        }
    }
}
