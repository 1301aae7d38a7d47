package dev.eigsh.spec.shell

import dev.eigsh.Matrix
import dev.eigsh.shell.internal.completion.Completion
import dev.eigsh.shell.internal.completion.Scope
import spock.lang.Specification
import spock.lang.TempDir

class CompletionSpec extends Specification {

    @TempDir
    File folder

    Map<String, Object> variables = [A: Matrix.identity(2), e: Matrix.identity(2).eig(), twice: { 2 * it }, nothing: null]

    def 'completes #typed'() {
        expect:
        complete(typed) == choices

        where:
        typed                                 || choices
        'tw'                                  || ['twice(']
        'Poi'                                 || ['Point']
        'x = ran'                             || ['rand(', 'randn(']
        'total = 0; tot'                      || ['total']
        'poly'                                || ['polyeig(']
        'quie'                                || ['quietly(']
        'A.rco'                               || ['rcond()']
        'A.solve(A, to'                       || ['tol: ']
        'A.qz(A, sel'                         || ['select: ']
        'A.qz(A).sele'                        || ['selected']
        'A.svd().met'                         || ['method']
        'polyeig(A, A).vec'                   || ['vectors']
        'A.chol'                              || ['cholesky()']
        'A.ro'                                || ['row(', 'rowLabels', 'rows']
        'A.eachW'                             || ['eachWithIndex(']
        'e.ve'                                || ['vectors']
        'e.Q'                                 || []
        'A.schur().Q'                         || ['Q']
        'givens(1, 2).R'                      || []
        'eye(3).T.eig().vectors[0..1, 0].inv' || ['inv()', 'inverseIteration(']
        '(A + A.T).trid'                      || ['tridiagonal()']
        'A.qr().it'                           || ['iterator()']
        'A.qr(shift: 0).it'                   || ['iterations']
        'A.qr(shift: 0).history[-1].sub'      || ['subdiagonal']
        'Math.sqr'                            || ['sqrt(']
        "'text'.toUp"                         || ['toUpperCase(']
        'A.eig(so'                            || ['sort: ']
        "A.eig(sort: 'none',\n  sy"           || ['symmetric: ']
        "A.eig(sort: 'none', so"              || []
        "A.qr(shift: 'wil"                    || ["wilkinson'"]
        'A.qr(shift: "wil|")'                 || ['wilkinson']
        'A.eig(balance: '                     || ["'permute'", "'scale'", 'false', 'true']
        'A.eig(threads: tw'                   || ['twice(']
        "gallery('wilk"                       || ["wilkinson'"]
        ':f'                                  || [':format']
        ':format l'                           || ['long']
        ':time A.chol'                        || ['cholesky()']
        '?eigv'                               || ['eigvals']
        'nothing.'                            || []
        'unknown().'                          || []
        '// ran'                              || []
    }

    def 'completes paths, and hides dot files until a dot is typed'() {
        given:
        ['a.mtx', "o'clock.mtx", '.hidden'].each { new File(folder, it).createNewFile() }
        new File(folder, 'more').mkdir()

        expect:
        complete("load('$folder/") == ["a.mtx'", 'more/', "o\\'clock.mtx'"]
        complete(":load $folder/.") == ['.hidden']
        complete("load('$folder/absent/") == []
    }

    def 'calls nothing of the values that it looks at'() {
        given:
        Iterator<String> lines = Mock()
        Closure<?> action = { throw new AssertionError('called') }
        variables += [lines: lines, action: action]

        when:
        List<String> found = ['lines.hasN', 'lines.next().', 'action().', 'action.call().', 'lin'].collectMany { complete(it) }

        then:
        found.containsAll(['hasNext()', 'lines'])
        0 * lines._
    }

    def 'has an answer at every position of broken code'() {
        given:
        String code = '''). ]. }. .x (). [].a ?.b new (). A[]. A.qr(: ', "\\u0000" 1e-3. A.eig((). /* """'''

        expect:
        (0..code.size()).every { from -> (from..code.size()).every { complete(code.substring(from, it)) != null } }
    }

    /** The cursor is at the bar, or else at the end. */
    private List<String> complete(String typed) {
        Completion completion = new Completion([':format', ':quit'], new Scope(variables, ['Point'] as Set))
        completion.suggest(typed - '|', typed.contains('|') ? typed.indexOf('|') : typed.size()).choices()*.text().sort()
    }
}
