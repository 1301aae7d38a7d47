#!/usr/bin/env eigsh
// For each matrix A in a folder, whether dx/dt = A x and x(k+1) = A x(k) are stable.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'stability-report.groovy [--json] FOLDER', stopAtNonOption: false,
    header: 'A file that cannot be solved is reported, and makes the exit status 1.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() != 1 || !new File(files[0]).directory) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

// A margin is how far a value lies beyond the border. One on the border still grows if it lacks a vector of its own.
def verdict(margins, vectors, noise) {
    def border = (abs(margins) - noise).where { it <= 0 }
    if ((margins - noise).max() > 0 || (border && vectors[0..-1, border].cond() > 1e6)) {
        return 'UNSTABLE'
    }
    border ? 'marginal' : 'stable'
}

failed = false
reports = new File(files[0]).listFiles().findAll { it.file && !it.hidden }.sort().findResults { file ->
    try {
        def A = load(file)
        def values = A.eigvals()
        // In even units, vectors are nearly parallel only if the values are defective.
        def B = A.balance().B
        def (V, d) = B.eig()
        // For each value: its residual, and the rounding in that.
        def noise = (4 * abs(B * V - V.hadamard(d.T)) + 1e-15 * B.rows * abs(B) * abs(V)).sum(axis: 0).T
        [file: file.name, order: A.rows, maxRealPart: values.real().max(), flow: verdict(d.real(), V, noise),
         maxMagnitude: abs(values).max(), map: verdict(abs(d) - 1, V, noise)]
    } catch (EigshException error) {
        System.err.println "$file.name: $error.message"
        failed = true
        null
    }
}

if (options.json) {
    println JsonOutput.toJson(reports)
} else {
    layout = "%-${Math.max(4, reports*.file*.size().max() ?: 0)}s %6s %13s %-9s %13s %s%n"
    printf layout, 'file', 'order', 'max real part', 'flow', 'max magnitude', 'map'
    for (r in reports) {
        printf layout, r.file, r.order, sprintf('%.5g', r.maxRealPart), r.flow, sprintf('%.5g', r.maxMagnitude), r.map
    }
}
if (failed) {
    System.exit 1
}
