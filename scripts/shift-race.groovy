#!/usr/bin/env eigsh
// Races the shift strategies of the QR algorithm on one matrix.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'shift-race.groovy [--json] [MATRIX [CHART.png]]', stopAtNonOption: false,
    header: 'Without a file, it races on a matrix of order 6. The chart may be .png or .svg.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() > 2) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

A = files ? load(files[0]) : gallery('spectrum', [1, 2, 3, 5, 8, 13], seed: 1)
limit = 100 * A.rows

runs = ['none', 'rayleigh', 'wilkinson', 'francis', 'multishift'].collectEntries { shift ->
    [shift, A.qr(shift: shift, steps: limit, trace: true)]
}
results = runs.collect { shift, run ->
    [shift: shift, converged: run.converged, steps: run.iterations, shifts: run.history.sum(0) { it.shifts.size() },
     residual: run.residual]
}

if (files.size() > 1) {
    runs.plot(files[1])
}
if (options.json) {
    println JsonOutput.toJson(results)
    return
}
printf '%-12s %8s %8s %15s %10s%n', 'shift', 'steps', 'shifts', 'steps per value', 'residual'
for (r in results) {
    if (r.converged) {
        printf '%-12s %8d %8d %15.2f %10.1e%n', r.shift, r.steps, r.shifts, r.steps / A.rows, r.residual
    } else {
        printf '%-12s did not converge in %d steps%n', r.shift, limit
    }
}
