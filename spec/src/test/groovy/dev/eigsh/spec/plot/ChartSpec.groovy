package dev.eigsh.spec.plot

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import dev.eigsh.plot.Picture
import dev.eigsh.plot.Screen
import javax.xml.parsers.DocumentBuilderFactory
import org.w3c.dom.Element
import spock.lang.Specification
import spock.lang.TempDir

/** Lines, scatter plots and heat maps, read back from their SVG. */
class ChartSpec extends Specification {

    static final String FIRST = '#0072b2'
    static final Screen PLAIN = new Screen(80, 24, true, false)

    @TempDir
    File folder

    File getFile() {
        new File(folder, 'a.svg')
    }

    def 'lines are named by #source'() {
        when:
        draw(file)

        then:
        texts().containsAll('first', 'second')

        where:
        source            | draw
        'labels'          | { plot(eye(2).withLabels([], ['first', 'second']), it) }
        'a map'           | { plot([first: [1, 2], second: [1, 2, 3]], it) }
        'a map after x'   | { plot([1, 2], [first: [1, 2], second: vector([3, 4])], it, log: 'y') }
        'named arguments' | { plot(1..2, it, first: [1, 2], second: [3, 4], title: 'T') }
    }

    def 'a power law is straight on log axes, and a line on linear ones, times #unit'() {
        when:
        plot(options, vector(x) * unit, vector(y) * unit, file)
        def (a, b, c) = curves()[0]

        then:
        (0..1).every { Math.abs(a[it] + c[it] - 2 * b[it]) < 0.3 } && c[0] - a[0] > 300 && a[1] - c[1] > 200

        where:
        x            | y                         | options
        [1, 10, 100] | [1, 1e3, 1e6]             | [log: 'xy']
        [1, 2, 3]    | [-1, 0, 1]                | [:]
        [1, 2, 3]    | [1e9, 1e9 + 1, 1e9 + 2]   | [:]
        combined:
        unit << [1d, 1e-300d, 1e290d]
    }

    def 'what has no place breaks the line, and is counted'() {
        when:
        plot([1, 2, Double.NaN, 3, 4, -1, 5], file, log: 'y')

        then:
        curves()*.size() == [2, 2, 1]
        texts().containsAll('not drawn: 1 infinite or NaN', 'not drawn: 1 zero or negative on a log axis')
    }

    def '#values has axes in both media'() {
        when:
        plot(values, file)

        then:
        !(file.text =~ /NaN |Infinity/) && texts().count { it.isNumber() } >= 4
        Picture.lines(vector(values)).text(PLAIN).contains('┤')

        where:
        values << [[], [7], [3, 3, 3], [0, 0], [Double.NaN], [-Double.MAX_VALUE, Double.MAX_VALUE], [Double.MIN_VALUE, 0]]
    }

    def 'of a million points, a lone spike survives in a small file'() {
        when:
        plot(randn(1_000_000, 1, seed: 1).tap { it[654_321, 0] = 100 }, file)
        List<Double> heights = curves().sum()*.get(1).sort()

        then:
        file.length() < 200_000
        heights[1] - heights[0] > 200
    }

    def 'groups have their own markers, and too many are merged'() {
        when:
        scatter(1..60, 1..60, file, groups: (1..60).collect { it <= 30 ? 'large' : "g$it" })

        then:
        texts().containsAll('large', 'g31', '20 other groups')
        Picture.scatter(vector([1, 2]), vector([1, 2]), ['a', 'b']).text(PLAIN).with { [count('●'), count('▲')] } == [2, 2]
    }

    def 'a heat map tells signs apart, and has its labels and scale'() {
        given:
        Matrix a = matrix('8 -8; 0 4').withLabels(['sun', 'rain'], ['today', 'later'])

        when:
        a.heatmap(file)

        then:
        elements('path')*.getAttribute('fill')[1..3] == ['#a11527', '#124b8c', '#f7f7f7']
        texts().containsAll('sun', 'later', '-8', '-4')
        Picture.heatmap(a).text(PLAIN) =~ /sun ┤█+≡+│\n *rain ┤·+▒+│/
    }

    def 'titles and labels stay text in #name'() {
        given:
        String text = '</text><script>&"\u001b[2J'
        Picture labelled = picture.title("T$text").xlabel("X$text").ylabel("Y$text")

        when:
        labelled.save(file.toPath())

        then:
        ['T', 'X', 'Y'].every { first -> texts().any { it.contains(first + text.replace('\u001b', '?')) } }
        labelled.text(PLAIN).with { count('<script>') == 3 && !contains('\u001b') }

        where:
        name         | picture
        'lines'      | Picture.lines(vector([1e-9, 2e-9]))
        'a heat map' | Picture.heatmap(eye(9))
        'spy'        | Picture.spy(eye(9))
        'a spectrum' | Picture.spectrum(vector([1, 2]))
    }

    def 'a label keeps the unit of its axis'() {
        expect:
        Picture.lines(vector([1e-9, 2e-9])).ylabel('gap').text(PLAIN).contains('gap / 1e-9')
    }

    def 'a failed save leaves the old picture'() {
        given:
        file.text = 'old'

        when:
        Thread.currentThread().interrupt()
        Picture.lines(eye(2)).save(file.toPath())

        then:
        thrown(EigshException)
        Thread.interrupted()
        file.text == 'old' && folder.list() as List == ['a.svg']
    }

    def 'says "#advice"'() {
        when:
        call()

        then:
        EigshException e = thrown()
        e.message.contains(advice)

        where:
        advice                  | call
        '2 entries in x but 3'  | { -> plot([1, 2], [1, 2, 3]) }
        'but 1 in groups'       | { -> scatter([1, 2], [1, 2], groups: ['a']) }
        'values.plot()'         | { -> plot([1.i, 2]) }
        'write r.plot()'        | { -> plot(eye(2).eig()) }
        "'x', 'y' or 'xy'"      | { -> plot([1, 2], log: true) }
        'Only lines'            | { -> Picture.spy(eye(2)).logX() }
    }

    private List<Element> elements(String name) {
        def found = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file).getElementsByTagName(name)
        (0..<found.length).collect { found.item(it) }
    }

    private List<String> texts() {
        elements('text')*.textContent
    }

    /** Those of the first series, as points on the page. */
    private List<List<List<Double>>> curves() {
        elements('path').find { it.getAttribute('stroke') == FIRST }.getAttribute('d').tokenize('M')
                .collect { it.tokenize()*.toDouble().collate(2) }
    }
}
