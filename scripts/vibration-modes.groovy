#!/usr/bin/env eigsh
// The lowest natural frequencies and mode shapes of a structure: K x = w^2 M x.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'vibration-modes.groovy [--json] [--plot FILE] STIFFNESS MASS [MODES [SHAPES]]',
    stopAtNonOption: false, header: 'MODES is how many to report, 5 by default. Their shapes are saved to the file SHAPES.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
cli._ longOpt: 'plot', args: 1, argName: 'FILE', 'draw the shapes into a .png or .svg file'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() !in 2..4 || !(files[2] ==~ /[1-9]\d{0,8}/ || files.size() == 2)) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

K = load(files[0], sparse: true)
M = load(files[1], sparse: true)
wanted = files[2]?.toInteger() ?: 5
names = K.colLabels ?: K.rowLabels ?: (0..<K.rows)*.toString()

// A small structure is examined in all its modes, and a large one in its lowest. Nodes without mass give infinite values.
large = K.rows > 1000 && K.nnz < 0.1 * K.rows * K.rows
lowest = K.symmetric && M.symmetric ? [which: 'smallest'] : [near: 0]
def (X, squares) = large ? K.eigs(lowest, M, Math.min(wanted, K.rows)) : K.dense().eig(M.dense())
finite = squares.where { Double.isFinite(it.re) }

modes = finite.collect { k ->
    def (x, square) = [X.col(k), squares[k]]
    // What is left of w^2 in a rigid motion is rounding: a small share of the forces that cancel in it.
    def noise = 1e-11 * abs(x).dot(K.abs() * abs(x)) / abs(x.dot(M * x))
    // Complex matrices stand for damping, which an imaginary part then shows.
    def flutters = abs(square.im) > noise && !K.complex && !M.complex
    def kind = flutters ? 'flutter' : square.re < -noise ? 'divergence' : 'oscillation'
    def w = sqrt(kind == 'oscillation' ? complex(square.re > 1e-4 * noise ? square.re : 0, 0) : complex(square.re, square.im))
    [mode: k + 1, kind: kind, frequency: w.re / (2 * PI), growthRate: abs(w.im), movesMostAt: names[abs(x).argmax()]]
}
shown = modes.take(wanted)
unstable = modes.count { it.kind != 'oscillation' }

if (files.size() > 3) {
    X[0..-1, finite.take(shown.size())].save(files[3])
}
if (options.plot) {
    shapes = shown.indexed().collectEntries { k, m -> ["mode $m.mode", X.col(finite[k]).real()] }
    plot(shapes, options.plot, xlabel: 'degree of freedom', ylabel: 'displacement')
}
if (options.json) {
    println JsonOutput.toJson(modes: shown, unstable: unstable)
    return
}
println 'mode  frequency (Hz)  moves most at'
for (m in shown) {
    printf '%4d  %14s  %13s%s%n', m.mode, m.kind == 'divergence' ? '-' : sprintf('%.5g', m.frequency), m.movesMostAt,
        m.kind == 'oscillation' ? '' : sprintf('  UNSTABLE: %s, growing as exp(%.5g t)', m.kind, m.growthRate)
}
if (unstable) {
    println "The structure is unstable in $unstable of its ${modes.size()} ${large ? 'lowest ' : ''}modes."
}
