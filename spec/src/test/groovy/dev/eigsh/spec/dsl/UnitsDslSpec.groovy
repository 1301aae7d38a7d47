package dev.eigsh.spec.dsl

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.spec.shell.Outcome
import spock.lang.Specification

/** Condition, rank, ordered pencils and polynomials, as a script writes them. */
class UnitsDslSpec extends Specification {

    static final String OPERANDS = '''import org.apache.commons.math3.linear.*
        A = diag([4, -1, 2]); R = A as RealMatrix; K = diag([-1, -4])
    '''

    def '#claim'() {
        expect:
        run("assert $claim") == new Outcome(0, '', '')

        where:
        claim << [
            'A.rcond() == 0.25 && R.rcond() == 0.25',
            '[A, R].every { it.solve([4, 1, 2], tol: 1.5).closeTo(vector([1, 0, 1]), 1e-14) }',
            'R.solve([4, 1, 2], 1.5) == A.solve(vector([4, 1, 2]) as RealVector, tol: 1.5)',
            '[A, R].every { it.qz(eye(3), select: { it < 0 }).with { selected == 1 && values[0] == -1 } }',
            'A.qz(R * R).reorder { it.re > 0 }.selected == 2',
            '[A, R].every { it.eig(eye(3), balance: false, bounds: true).errorBounds.max() < 1e-13 }',
            "A.svd().method == 'qr'",
            'polyeig(K, 0, eye(2)).values.closeTo(vector([-2, -1, 1, 2]), 1e-14)',
            "polyeig([K as RealMatrix, [[0, 0], [0, 0]], '1 0; 0 1']).values == polyeig(K, 0, eye(2)).values",
            'polyeig(0, K, eye(2)).values.closeTo(vector([0, 0, 1, 4]), 1e-14)',
            'polyeig(2.i, 1).values.closeTo(vector([-2.i]), 1e-14)',
            'quietly { 7 } == 7 && quietly { } == null',
            'new dev.eigsh.commonsmath.QrEigenDecomposition(' +
            "matrix('1 2 1; -2 -3 1; 3 5 0').with { it.T * it / 7 } as RealMatrix)" +
                    '.solver != null',
        ]
    }

    def '#code is explained'() {
        expect:
        run(code).err.contains(explanation)

        where:
        code                           | explanation
        'A.solve([1, 2, 3], toll: 1)'  | "did you mean 'tol'?"
        'A.qz(A, select: 1)'           | 'The option select takes'
        'polyeig(K)'                   | 'at least two coefficients'
        'polyeig(K, 1, K)'             | 'that of power 1 is 1'
        'polyeig(K, null)'             | 'power 1 in polyeig is null'
        'polyeig(null)'                | 'power 0 in polyeig is null'
        'quietly(1)'                   | 'write quietly { ... }'
        'rcond(A)'                     | 'write A.rcond()'
        'A.polyeig(A, A)'              | 'write polyeig(K, C, M)'
        'ordqz(A, A)'                  | 'write A.qz(B, select: { ... })'
        'lstsq(A, [1, 2, 3])'          | 'A.solve(b, tol: t)'
    }

    private static Outcome run(String code) {
        Outcome.capture { Commands.run('-e', OPERANDS + code) }
    }
}
