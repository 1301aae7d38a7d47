#!/usr/bin/env eigsh
// The optimal regulator u = -K x of dx/dt = A x + B u, from the Riccati equation A'P + P A - P B inv(R) B'P + Q = 0.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'riccati.groovy [--json] A B [Q [R]]', stopAtNonOption: false,
    header: 'The four are files. The weights Q and R of the state and the input are identities by default.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() !in 2..4) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

def (A, B, Q, R) = files.collect { load(it) }
n = A.rows
Q = Q ?: eye(n)
R = R ?: eye(B.cols)
if ([A, B, Q, R]*.shape != [[n, n], [n, B.cols], [n, n], [B.cols, B.cols]]) {
    throw new EigshException('For n states and m inputs, A and Q are n x n, B is n x m and R is m x m, but A, B, Q and R are ' +
        [A, B, Q, R]*.shape*.join('x').join(', ') + '.')
}
if (!Q.isSymmetric() || !R.isSymmetric() || R.eigvals().min() <= 0) {
    throw new EigshException('The weight Q must be symmetric, and R symmetric and positive definite.')
}
G = B * R.solve(B.H)

// The stable invariant subspace of the Hamiltonian matrix is the graph of P. Balancing evens out the units first.
def (S, H) = block([[A, -G], [-Q, -A.H]]).balance()
form = H.schur(select: { it.re < 0 })
U = S * form.Q[0..-1, 0..<n]
top = U[0..<n, 0..-1]
P = form.selected == n && top.rcond() > 0 ? quietly { top.T.solve(U[n..-1, 0..-1].T).T } : null
if (P == null || !((A - G * P).eigvals().real().max() < 0)) {
    throw new EigshException('No regulator is both optimal and stable: B must reach every unstable mode of A, ' +
        'and Q must weigh every undamped one.')
}

// One step of Newton's method wins back the digits that the solve has lost.
P = lyapunov((A - G * P).H, -Q - P.H * G * P)
P = (P + P.H) / 2
states = A.colLabels ?: A.rowLabels
K = R.solve(B.H * P).withLabels(B.colLabels, states)
poles = (A - B * K).eigvals()
terms = [A.H * P, P * A, -P * G * P, Q]
residual = terms.sum().norm() / (terms*.norm().sum() ?: 1)

if (options.json) {
    def plain = { X -> X.complex ? [re: X.real().toArray(), im: X.imag().toArray()] : X.toArray() }
    println JsonOutput.toJson(states: states, inputs: B.colLabels, P: plain(P), K: plain(K),
        poles: poles.collect { [re: it.re, im: it.im] }, residual: residual)
    return
}
println "P: ${P.withLabels(states, states)}"
println "gain K: $K"
println "closed-loop poles: $poles"
printf 'relative residual: %.1e%n', residual
