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

P = load(files[0])
names = P.rowLabels ?: P.colLabels ?: (0..<P.rows)*.toString()
def isStochastic = { M -> M.rows == M.cols && M.min() >= 0 && abs(M.sum(axis: 1) - 1).max() <= 1e-6 * sqrt(M.rows) }
P = isStochastic(P) ? P : P.T
if (!isStochastic(P)) {
    throw new EigshException('A transition matrix is square, has no negative entry, and its rows or its columns sum to 1.')
}

// In the stationary state, as much enters each state as leaves it. Counting only the moves keeps the rare ones exact.
moves = P - diag(P.diag())
leaving = moves.sum(axis: 1)
unit = leaving.map { it ?: 1d }
balanced = (moves - diag(leaving)).elementDiv(unit).T.nullspace(tol: 1e-14 * P.rows)
unique = balanced.cols == 1
state = abs(balanced.col(0)).elementDiv(unit)
state /= state.sum()

others = P.elementDiv(P.sum(axis: 1)).eigvals(sort: 'descending').toList().tail()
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
width = Math.max(5, names*.size().max())
println 'state'.padLeft(width) + '  probability'
[names, state.toList()].transpose().each { name, p -> printf "%${width}s  %11.6f%n", name, p }
printf 'second largest magnitude: %.6f%n', rate
if (periodic) {
    println 'The chain is periodic: it cycles for ever instead of mixing.'
} else {
    steps = Math.max(1, Math.ceil(log(0.01) / log(Math.min(rate, 1 - 1e-16))))
    printf 'the distance to the stationary state falls a hundredfold in about %.0f step%s%n', steps, steps > 1 ? 's' : ''
}
