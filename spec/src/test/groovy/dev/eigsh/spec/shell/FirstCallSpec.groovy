package dev.eigsh.spec.shell

import dev.eigsh.Observer
import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.firstcall.IdleWarmUp
import dev.eigsh.shell.internal.firstcall.ScriptCache
import java.nio.file.Files
import java.nio.file.attribute.PosixFilePermissions
import java.util.concurrent.Semaphore
import java.util.concurrent.TimeUnit
import java.util.concurrent.locks.LockSupport
import spock.lang.IgnoreIf
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.environment.RestoreSystemProperties

/** What speeds up a first call must change nothing else. */
@IgnoreIf({ os.windows })
@RestoreSystemProperties
@Requires({ sys['eigsh.full'] == 'true' })
class FirstCallSpec extends Specification {

    @TempDir
    File folder

    File cache

    def setup() {
        cache = new File(folder, 'cache')
        System.setProperty('eigsh.cache', cache.path)
    }

    def 'a script with #what does the same from the cache as when it is compiled'() {
        when:
        def (first, second) = [1, 2].collect { run('-e', code, 'x') }
        System.clearProperty('eigsh.cache')

        then:
        cache.list().size() == 1
        first == second && first == run('-e', code, 'x')
        (first.out + first.err).contains(printed)

        where:
        what                | code                                                            | printed
        'arguments'         | 'println args.class.simpleName + args'                          | 'String[][x]'
        'classes'           | 'class P { def x }\nprintln([1].collect { new P(x: 1/4) }*.x)'  | '[0.25]'
        'a failure'         | 'x = 1\neye(2) * eye(3)'                                        | '-e:2:'
        'a warning'         | "x = 1\nmatrix('1 2 1; -2 -3 1; 3 5 0').inv()"                  | 'warning: -e:2:'
        'its own compiling' | "println this.class.classLoader.parseClass('class Q { }').name" | 'Q'
    }

    def 'a script with #what is not kept'() {
        expect:
        run(*flags, '-e', code).with { out + err }.contains(printed)
        !cache.exists()

        where:
        what                 | flags                | code                                                     | printed
        'a syntax error'     | []                   | 'println(1'                                              | '-e:1:'
        'only a class'       | []                   | 'class M { static void main(String[] a) { println 7 } }' | '7'
        'classes of a user'  | ['--classpath', '.'] | 'println 7'                                              | '7'
        'a compile-time act' | []                   | '@groovy.transform.ASTTest({ println 7 }) def x = 1'     | '7'
    }

    def 'the second run takes the kept classes'() {
        given:
        def kept = new ScriptCache(cache.toPath())
        run('-e', 'print 1')
        kept.keep('print 2', kept.find('print 1'))

        expect:
        run('-e', 'print 2').out == '1'
    }

    def 'two scripts with one hash code do not share classes'() {
        expect:
        "print 'Aa'".hashCode() == "print 'BB'".hashCode()
        ['Aa', 'BB', 'Aa'].collect { run('-e', "print '$it'").out } == ['Aa', 'BB', 'Aa']
    }

    def 'an entry that is #damage is compiled again'() {
        given:
        run('-e', 'print 1')
        File entry = cache.listFiles()[0]
        entry.bytes = change(entry.bytes.toList()) as byte[]

        expect:
        run('-e', 'print 1') == new Outcome(0, '1', '')

        where:
        damage      | change
        'empty'     | { [] }
        'cut short' | { it.dropRight(9) }
        'changed'   | { it.tap { it[300] ^= 1 } }
    }

    def 'the cache is private and bounded, and one that cannot be written is no error'() {
        given:
        def kept = new ScriptCache(cache.toPath())
        120.times { kept.keep("print $it", [Name: new byte[1]]) }
        System.setProperty('eigsh.cache', new File(cache.listFiles()[0], 'below a file').path)

        expect:
        cache.list().size() == 100
        PosixFilePermissions.toString(Files.getPosixFilePermissions(cache.toPath())) == 'rwx------'
        run('-e', 'print 1') == new Outcome(0, '1', '')
    }

    def 'the idle prompt solves only while it waits, and stops in the middle of a solve'() {
        given:
        def solves = new Semaphore(0)
        def interrupted = new Semaphore(0)
        Observer stuck = [isCancelled: { ->
            solves.release()
            LockSupport.parkNanos(20_000_000_000)
            interrupted.release(Thread.currentThread().isInterrupted() ? 1 : 0)
            false
        }] as Observer
        def warmUp = new IdleWarmUp({ true }, { stuck })

        expect:
        warmUp.during { solves.tryAcquire(20, TimeUnit.SECONDS) }
        interrupted.tryAcquire(10, TimeUnit.SECONDS)
        !solves.tryAcquire(200, TimeUnit.MILLISECONDS)
        warmUp.during { solves.tryAcquire(20, TimeUnit.SECONDS) }

        cleanup:
        warmUp.close()
    }

    def 'a first solve, in the middle of which the kernel is handed over, has the bits of the next'() {
        given:
        String code = 'A = randn(700, 700, seed: 1); print A.eigvals() == A.eigvals()'

        expect:
        Checkout.run("eigsh -e '$code'", folder) == new Outcome(0, 'true', '')
    }

    private static Outcome run(String... arguments) {
        Outcome.capture { Commands.run(arguments) }
    }
}
