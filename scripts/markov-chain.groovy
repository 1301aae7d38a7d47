#!/usr/bin/env eigsh
// The stationary state of a Markov chain, and how fast the chain approaches it.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'markov-chain.groovy [--json] TRANSITIONS', stopAtNonOption: false,
    header: 'The rows of the matrix, or else its columns, sum to 1.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() != 1) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

P = load(files[0], sparse: true)
names = P.rowLabels ?: P.colLabels ?: (0..<P.rows)*.toString()
def isStochastic = { M -> M.rows == M.cols && M == M.abs() && abs(M.sum(axis: 1) - 1).max() <= 1e-6 * sqrt(M.rows) }
P = isStochastic(P) ? P : P.T
if (!isStochastic(P)) {
    throw new EigshException('A transition matrix is square, has no negative entry, and its rows or its columns sum to 1.')
}

large = P.rows > 1000 && P.nnz < 0.1 * P.rows * P.rows
if (large) {
    // The value 1 comes first, with each of its copies, and then whatever is as large.
    def (V, d) = (P.T * spdiags(ones(P.rows, 1).elementDiv(P.sum(axis: 1)), 0, P.rows)).eigs(2)
    others = d.toList().tail()
    unique = abs(others[0] - 1) > 1e-12
    state = abs(V.col(0))
} else {
    // In the stationary state, as much enters each state as leaves it. Counting only the moves keeps the rare ones exact.
    P = P.dense()
    moves = P - diag(P.diag())
    leaving = moves.sum(axis: 1)
    unit = leaving.map { it ?: 1d }
    balanced = (moves - diag(leaving)).elementDiv(unit).T.nullspace(tol: 1e-14 * P.rows)
    others = P.elementDiv(P.sum(axis: 1)).eigvals(sort: 'descending').toList().tail()
    unique = balanced.cols == 1
    state = abs(balanced.col(0)).elementDiv(unit)
}
state /= state.sum()
rate = others*.abs().max() ?: 0d
periodic = others.any { abs(it) > 1 - 1e-12 && abs(it - 1) > 1e-6 }

if (options.json) {
    println JsonOutput.toJson(states: names, unique: unique, stationary: unique ? state.toList() : null,
        secondMagnitude: rate, periodic: unique ? periodic : null)
    return
}
if (!unique) {
    println 'The chain has several closed classes of states, so its stationary state is not unique.'
    return
}
listed = large ? state.argsort().reverse().take(10) : 0..<P.rows
if (large) {
    println "The 10 most likely of $P.rows states:"
}
width = Math.max(5, names[listed]*.size().max())
println 'state'.padLeft(width) + '  probability'
listed.each { printf "%${width}s  %11.6f%n", names[it], state[it] }
printf 'second largest magnitude: %.6f%n', rate
if (periodic) {
    println 'The chain is periodic: it cycles for ever instead of mixing.'
} else {
    steps = Math.max(1, Math.ceil(log(0.01) / log(Math.min(rate, 1 - 1e-16))))
    printf 'the distance to the stationary state falls a hundredfold in about %.0f step%s%n', steps, steps > 1 ? 's' : ''
}
