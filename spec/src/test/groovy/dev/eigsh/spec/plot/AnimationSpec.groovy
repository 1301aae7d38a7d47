package dev.eigsh.spec.plot

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.EigshException
import dev.eigsh.QrIteration
import dev.eigsh.plot.Screen
import dev.eigsh.plot.animation.Animation
import groovy.json.JsonSlurper
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** An iteration move by move, in a page and as text. */
class AnimationSpec extends Specification {

    static final QrIteration RUN = randn(9, 9, seed: 1).qr(shift: 'francis', trace: true)
    static final String HOSTILE = '</script><img src=x onerror="window.broken=1"> /*DATA*/ & größe'
    static final Map<String, String> KEY = [shift: '\uE008', end: '\uE010', home: '\uE011', left: '\uE012', right: '\uE014']

    @TempDir
    File folder

    File getPage() {
        new File(folder, 'qr.html')
    }

    def 'a run of #method ends in its last iterate, in a page that refers to nothing'() {
        when:
        run.animate(page)
        List<String> frames = Animation.of(run).frames(new Screen(60, 14, false, false)).toList()

        then:
        vector(film().shots.last().re).closeTo(vector(run.history.last().t.real().toColumnMajor()), 1e-6)
        !(page.text =~ /https?:|src=|href=|url\(/)
        frames.size() == film().shots.size()
        frames*.readLines()*.size().toSet().size() == 1 && frames[0].readLines().size() < 14

        where:
        method       | run
        'QR'         | RUN
        'complex QR' | (randn(4, 4, seed: 1) + 1.i * eye(4)).qr(shift: 'wilkinson', trace: true)
        'LR'         | gallery('spectrum', [1, 3, 9], seed: 1).lr(trace: true)
        'Jacobi'     | gallery('wilkinson', 5).jacobi(trace: true)
        'a subspace' | gallery('spectrum', [1, 2, 9, 27], seed: 1).subspaceIteration(2, trace: true)
    }

    def 'the bulge moves down, and each value deflates once'() {
        when:
        RUN.animate(page)
        List<Map> shots = film().shots

        then:
        shots.take(5)*.bulge.collect { it.collect { int place -> place % 9 }.max() } == [3, 4, 5, 6, 7]
        shots.findAll { it.endsStep }*.converged*.size() ==
            RUN.history*.deflated.inject([]) { sums, count -> sums << (sums ? sums.last() : 0) + count }
        Animation.of(RUN).frames(new Screen(80, 24, true, false)).toList().with { first().contains('BB') && last().count('DD') ==
            9 }
    }

    def 'a long run is thinned, and keeps its end'() {
        given:
        QrIteration run = randn(48, 48, seed: 1).qr(shift: 'francis', steps: 25, trace: true)

        when:
        run.animate(page)

        then:
        page.length() < 5_000_000
        film().with { notes[0].startsWith('thinned to') && shots.last().step == 25 }
    }

    def 'says "#advice"'() {
        when:
        run.animate(new File(folder, name))

        then:
        EigshException e = thrown()
        e.message.contains(advice)

        where:
        advice           | name     | run
        'trace: true'    | 'a.html' | randn(4, 4, seed: 1).qr(shift: 'francis')
        'up to order 48' | 'a.html' | randn(49, 49, seed: 1).qr(shift: 'francis', steps: 1, trace: true)
        'took no step'   | 'a.html' | eye(2).qr(shift: 'none', trace: true)
        'write plot()'   | 'a.html' | diag([1, 5]).powerIteration(trace: true)
        'in .html'       | 'a.png'  | RUN
    }

    @Requires({ sys['eigsh.full'] == 'true' })
    def 'in Chromium it follows the keys, the buttons, the slider and the pointer'() {
        given:
        RUN.animate(page, title: HOSTILE)
        List<String> captions = film().shots*.caption
        Browser browser = new Browser()
        browser.open(page)
        Closure<Integer> after = { Closure<?> action -> action(); captions.indexOf(browser.text('caption')) }
        Closure<String> look = {
            browser.run("return getComputedStyle(document.body).backgroundColor + document.getElementById('matrix').toDataURL()")
        }

        expect:
        browser.text('title') == HOSTILE && browser.run('return document.images.length') == 0
        after { browser.press(KEY.right) } == 1
        after { browser.press(KEY.shift, KEY.right) } == RUN.history[0].bulges.size() - 1
        after { browser.press(KEY.end) } == captions.size() - 1
        after { browser.click('back') } == captions.size() - 2
        Math.abs(after { browser.click('slider') } - captions.size() / 2) < 2

        when:
        browser.point('matrix', 0, 0)
        double middle = film().shots[after { }].re[4 * 9 + 4]
        browser.photograph(new File('animation-light.png'))
        String light = look()

        then:
        Math.abs(browser.text('entry').takeAfter('[4, 4] = ').toDouble() / middle - 1) < 1e-5

        when:
        browser.press('t')
        browser.photograph(new File('animation-dark.png'))

        then:
        look().take(20) != light.take(20)

        when:
        browser.press(KEY.home)
        String first = look()
        browser.press(' ')

        then:
        new PollingConditions(timeout: 20).eventually { assert after { } > 2 }
        browser.text('play') == 'Pause'
        after { browser.click('play') } == after { Thread.sleep(700) }
        look() != first

        cleanup:
        browser?.close()
    }

    private Map film() {
        new JsonSlurper().parseText(page.text.takeBetween('type="application/json">', '</script>'))
    }
}
