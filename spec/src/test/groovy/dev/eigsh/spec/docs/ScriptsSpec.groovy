package dev.eigsh.spec.docs

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.spec.shell.Checkout
import dev.eigsh.spec.shell.Outcome
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

/** Runs each of scripts/ through its shebang line. The figures were checked with NumPy. */
@IgnoreIf({ os.windows })
class ScriptsSpec extends Specification {

    private static final File SCRIPTS = new File(Manual.ROOT, 'scripts')

    private static final Map<String, List<String>> SAMPLES = [
        'shift-race.groovy': ['', /none +\d\d+ /, /wilkinson +\d+ +\d+ +[12]\.\d\d /],
        'principal-components.groovy': ['data/leaves.csv', /variance +75\.5% +22\.1%/, /veins +-?0\.\d+ +0\.9/],
        'markov-chain.groovy': ['data/weather.mtx', /0 +0\.461538/, /magnitude: 0\.456155/, /about 6 steps/],
        'spectral-clustering.groovy': ['data/friends.csv', /4 of 7 nodes: Ada, Ben, Dev, Fay/, /10\.0% of the weight/],
        'stability-report.groovy': ['data/systems', /damped-spring.mtx +2 +-0\.20000 stable +2\.0000 UNSTABLE/,
                                    /free-spring.* marginal .* marginal/, /upright.* 3\.0000 UNSTABLE/],
        'vibration-modes.groovy': ['data/tower-stiffness.mtx data/tower-mass.mtx 2', /1 +1\.1055 +3/, /2 +3\.1831/],
        'riccati.groovy': ['data/cart-a.csv data/cart-b.csv', /force +-1\.0 /, /residual: \d\.\de-1[5-7]/],
    ]

    @TempDir
    File folder

    def '#script.place reports on its sample'() {
        when:
        Outcome outcome = Checkout.run("./$script.code ${SAMPLES[script.code].head()}", SCRIPTS)

        then:
        outcome.err == script.warnings && outcome.status == 0
        SAMPLES[script.code].tail().findAll { !(outcome.out =~ it) } == []

        where:
        script << Example.ofScripts()
    }

    def 'a chain that is #kind is said to be so'() {
        given:
        chain.save(new File(folder, 'chain.mtx'))

        expect:
        Checkout.run("'$SCRIPTS/markov-chain.groovy' chain.mtx", folder).out.contains(kind)

        where:
        kind         | chain
        'periodic'   | gallery('cyclic', 3)
        'not unique' | eye(2)
    }

    def 'the stability report goes on past a bad file, and then fails'() {
        given:
        ones(2, 3).save(new File(folder, 'a.mtx'))
        (-eye(2)).save(new File(folder, 'b.mtx'))

        when:
        Outcome outcome = Checkout.run("'$SCRIPTS/stability-report.groovy' .", folder)

        then:
        outcome.status == 1
        outcome.err.contains('a.mtx: eigvals needs a square matrix')
        outcome.out =~ /b.mtx.* stable .* marginal/
    }

    def 'the race draws its chart'() {
        given:
        gallery('magic', 5).save(new File(folder, 'magic.mtx'))

        expect:
        Checkout.run("'$SCRIPTS/shift-race.groovy' magic.mtx race.svg", folder).out =~ /none +did not converge/
        new File(folder, 'race.svg').text.contains('<svg')
    }
}
