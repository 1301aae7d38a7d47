package dev.eigsh.spec.shell

import java.nio.file.Files
import spock.lang.IgnoreIf
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** The ./eigsh script and the process that it starts. */
@IgnoreIf({ os.windows })
class LauncherSpec extends Specification {

    @TempDir
    File folder

    def 'runs through a chain of links from another folder, with nothing on standard error'() {
        given:
        Files.createSymbolicLink(new File(folder, 'first link').toPath(), Checkout.launcher().toPath())

        expect:
        Outcome.bash("mkdir bin; ln -s '../first link' bin/e; bin/e -e 'println args[0]' 'a b'", folder) ==
                new Outcome(0, 'a b\n', '')
    }

    def 'runs piped input as a script, with the vector module loaded'() {
        expect:
        Checkout.run("echo \"println Class.forName('jdk.incubator.vector.Vector').simpleName\" | eigsh", folder) ==
                new Outcome(0, 'Vector\n', '')
    }

    def 'passes JAVA_OPTS to Java'() {
        expect:
        Checkout.run('eigsh --version', folder, [JAVA_OPTS: '-Xmx64m -Deigsh.kernel=plain']).out.contains('plain Java')
    }

    def 'eig loads no Groovy class'() {
        given:
        new File(folder, 'a.mtx').text = '%%MatrixMarket matrix array real general\n1 1\n5\n'

        when:
        Outcome outcome = Checkout.run('eigsh eig a.mtx --format csv', folder, [JAVA_OPTS: '-Xlog:class+load:classes'])
        String classes = new File(folder, 'classes').text

        then:
        outcome == new Outcome(0, 're,im\n5.0,0.0\n', '')
        classes.contains('dev.eigsh.Matrix')
        !classes.contains(' groovy.lang.')
    }

    def 'ends quietly when its reader has had enough'() {
        expect:
        Checkout.run("set -o pipefail; eigsh -e 'while (true) println 1' | head -1", folder) == new Outcome(0, '1\n', '')
    }

    def 'prints ASCII in an ASCII locale'() {
        expect:
        Checkout.run("eigsh -e 'println eye(2)'", folder, [LC_ALL: 'C']).out == '2x2 matrix\n  1  .\n  .  1\n'
    }

    def 'says what is missing: #advice'() {
        given: 'an unbuilt launcher, and a PATH with little on it'
        copyLauncher()
        Outcome.bash("""mkdir -p bin jdk/bin &&
                ln -s \$(command -v bash mkdir ln rm readlink) bin &&
                printf '#!/bin/sh\\necho openjdk version \\\\"$version\\\\"' >jdk/bin/java && chmod +x jdk/bin/java""", folder)

        when:
        Outcome outcome = Outcome.bash('PATH=$PWD/bin ./eigsh', folder, [JAVA_HOME: home])

        then:
        outcome.status == 2
        outcome.out == ''
        outcome.err.contains(advice)

        where:
        home      | version   | advice
        ''        | '17'      | 'Java was not found'
        'nowhere' | '17'      | 'has no bin/java'
        'jdk'     | '1.8.0_1' | 'is Java 8, and eigsh needs 17'
        'jdk'     | '17.0.2'  | 'Maven (mvn) was not found'
    }

    def 'says that Ctrl-C interrupted the build, and leaves no lock or half build'() {
        given: 'a Maven that, like a terminal, signals its whole job, and then exits as the JVM does'
        copyLauncher()
        new File(folder, 'mvn').with {
            text = '#!/bin/sh\ntrap "exit 130" INT\nkill -INT 0\n'
            executable = true
        }

        when: 'it starts with the signal restored, which a background run of the specs inherits as ignored'
        Outcome outcome = Outcome.bash(
            'set -m; PATH=$PWD:$PATH perl -e \'$SIG{INT} = "DEFAULT"; exec "./eigsh"\' & wait $!', folder)

        then:
        outcome.status == 130
        outcome.err.contains('the build was interrupted')
        !outcome.err.contains('failed')
        new File(folder, 'target/launcher').list().sort() == ['build.log', 'next']
    }

    @Requires({ sys['eigsh.full'] == 'true' })
    def 'a fresh copy builds once when two start together, and again after an edit'() {
        given:
        File copy = new File(folder, 'a checkout').tap { mkdir() }
        Outcome.bash("tar -c --exclude=target eigsh pom.xml distribution plugin shell spec | tar -x -C '$copy'", Checkout.ROOT)

        when:
        Outcome both = Outcome.bash("./eigsh -e 'println 1' & ./eigsh -e 'println 1'; wait", copy)

        then:
        both.out == '1\n1\n'
        both.err.count('building') == 1

        when:
        File flags = new File(copy, 'shell/src/main/java/dev/eigsh/shell/internal/cli/Flags.java')
        flags.text = flags.text.replace('Usage:', 'Edited:')

        then:
        Outcome.bash('./eigsh --help', copy).out.startsWith('Edited:')
        Outcome.bash('./eigsh --help', copy).err == ''
    }

    private void copyLauncher() {
        assert Outcome.bash("tar -c eigsh distribution/lib | tar -x -C '$folder'", Checkout.ROOT).status == 0
    }
}
