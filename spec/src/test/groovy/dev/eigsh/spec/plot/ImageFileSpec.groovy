package dev.eigsh.spec.plot

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.eye
import static dev.eigsh.dsl.Eigsh.gallery
import static dev.eigsh.dsl.Eigsh.vector
import static dev.eigsh.dsl.Eigsh.zeros

import dev.eigsh.EigshException
import dev.eigsh.plot.Picture
import groovy.transform.CompileStatic
import java.awt.image.BufferedImage
import java.nio.file.Files
import java.nio.file.Path
import java.util.stream.IntStream
import javax.imageio.ImageIO
import spock.lang.Specification
import spock.lang.TempDir

/** Pictures in PNG and SVG files. */
class ImageFileSpec extends Specification {

    static final int FIRST_COLOR = 0x0072B2
    static final int DARKEST_SHADE = 0x0B2559

    @TempDir
    Path folder

    def 'both axes of a spectrum have one scale'() {
        when:
        Picture.spectrum(vector([complex(4, 1), complex(-4, -1)]) * factor).save(folder.resolve('s.png'))
        List<List<Integer>> pixels = pixelsOf(FIRST_COLOR, 's.png')
        def (int width, int height) = [0, 1].collect { int axis -> pixels*.get(axis).with { it.max() - it.min() } }

        then: 'the markers add about 13 pixels to each'
        Math.abs((width - 13) / (height - 13) - 4) < 0.08

        where:
        factor << [1d, 1e300d, 1e-310d]
    }

    def '#name is drawn in both formats'() {
        when:
        picture.save(folder.resolve('p.PNG'))
        picture.save(folder.resolve('p.svg'))

        then:
        pixelsOf(color, 'p.PNG').empty == blank
        Files.readString(folder.resolve('p.svg')).strip().endsWith('</svg>')

        where:
        name               | picture                                                            | color         | blank
        'no value'         | Picture.spectrum(vector([]))                                       | FIRST_COLOR   | true
        'one value'        | Picture.spectrum(vector([7, Double.NaN])).title('')                | FIRST_COLOR   | false
        'a run'            | Picture.convergence([gallery('wilkinson', 5).jacobi(trace: true)]) | FIRST_COLOR   | false
        'a run of no step' | Picture.convergence([eye(2).qr(shift: 'none', trace: true)])       | FIRST_COLOR   | true
        'an empty matrix'  | Picture.spy(zeros(0, 0))                                           | DARKEST_SHADE | true
        'a large matrix'   | Picture.spy(eye(700))                                              | DARKEST_SHADE | false
    }

    def 'the entries of a matrix of order #order fill their share of the axes'() {
        when:
        Picture.spy(eye(order)).save(folder.resolve('a.png'))

        then:
        Math.abs(pixelsOf(DARKEST_SHADE, 'a.png').size() * order / 960**2 - 1) < 0.03

        where:
        order << [1, 2, 10]
    }

    def 'saving to #name says "#reason"'() {
        given:
        Files.createDirectory(folder.resolve('folder.png'))

        when:
        Picture.spy(eye(2)).save(folder.resolve(name))

        then:
        EigshException error = thrown()
        error.message.contains(reason) && error.message.contains(name)
        folder.toFile().list() as List == ['folder.png']

        where:
        name            | reason
        'a.jpg'         | 'end the name in .png or .svg'
        'missing/a.svg' | 'its folder does not exist'
        'folder.png'    | 'it is a folder'
    }

    @CompileStatic // a million pixels
    private static List<Integer> placesOf(int color, int[] all) {
        IntStream.range(0, all.length).filter { int at -> (all[at] & 0xFFFFFF) == color }.boxed().toList()
    }

    private List<List<Integer>> pixelsOf(int color, String name) {
        BufferedImage image = ImageIO.read(folder.resolve(name).toFile())
        int[] all = image.getRGB(0, 0, image.width, image.height, null, 0, image.width)
        placesOf(color, all).collect { [it % image.width, it.intdiv(image.width)] }
    }
}
