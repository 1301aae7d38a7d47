package dev.eigsh.spec.plot

import dev.eigsh.Gallery
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import dev.eigsh.PseudospectraOptions
import dev.eigsh.plot.Picture
import dev.eigsh.plot.Screen
import dev.eigsh.plot.internal.figure.LevelCurves
import spock.lang.Specification

class ContourSpec extends Specification {

    static final Matrix NORMAL = Matrix.diagonal(Matrix.vector(-1, 1))

    def 'the contours of a normal matrix are closed circles, which merge as they grow'() {
        given:
        def grid = NORMAL.pseudospectra(PseudospectraOptions.defaults().re(-3, 3).im(-2, 2))

        when:
        def curves = LevelCurves.of(grid, radius).series()[1].curves()

        then:
        curves.size() == count && curves.every { it.first() == it.last() }
        curves.flatten().every { Math.abs(Math.hypot(Math.abs(it.x()) - 1, it.y()) - radius) < 0.02 }

        where:
        radius | count
        0.5d   | 2
        1.5d   | 1
    }

    def 'a contour that leaves the grid is one open curve, and values beyond the grid are counted'() {
        when:
        def plot = LevelCurves.of(NORMAL.pseudospectra(PseudospectraOptions.defaults().re(0.9d, 2).im(-1, 1)), 0.5d)

        then:
        plot.series()[1].curves().collect { [it.first().x(), it.last().x()] } == [[0.9d, 0.9d]]
        plot.notes() == ['not drawn: 1 beyond the grid']
    }

    def 'a Grcar matrix gets powers of ten, named on one line of a picture that fits the screen'() {
        when:
        def lines = Picture.pseudospectra(Gallery.grcar(30, 3).pseudospectra()).text(new Screen(80, 24, false, false)).readLines()

        then:
        lines.size() <= 24 && lines*.size().max() <= 80
        lines.last() ==~ /o eigenvalues  \. 1e-1 \(outermost\)(  \. 1e-\d){2,4}/
    }

    def 'a level has to be positive'() {
        when:
        Picture.pseudospectra(NORMAL.pseudospectra(), 0d)

        then:
        thrown(InvalidOptionException)
    }

}
