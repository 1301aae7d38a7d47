#!/usr/bin/env eigsh
// Principal components of a table. Columns are standardized first.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'principal-components.groovy [--json] [--plot FILE] TABLE', stopAtNonOption: false,
    header: 'The table has one observation in each row, and one variable in each column.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
cli._ longOpt: 'plot', args: 1, argName: 'FILE', 'draw the first two scores into a .png or .svg file'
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

X = load(files[0])
names = X.colLabels ?: (1..X.cols).collect { "column $it" }*.toString()
unusable = abs(X).max(axis: 0).where { !Double.isFinite(it) }
if (X.complex || unusable) {
    throw new EigshException(unusable ? "The column ${names[unusable[0]]} has NaN or an infinity." : 'The table must be real.')
}

// A spread of a few units in the last digit is rounding, which standardizing would blow up into a component.
constant = (X.std(axis: 0) - 1e-15 * abs(X).max(axis: 0)).where { it <= 0 }
if (constant) {
    throw new EigshException("The column ${names[constant[0]]} is constant, so it cannot be standardized; remove it.")
}
def (loadings, variances) = X.corr().eig(sort: 'descending')
shares = variances.map { Math.max(it, 0d) } / X.cols

if (options.plot) {
    scores = (X - X.mean(axis: 0)).elementDiv(X.std(axis: 0)) * loadings
    // Labels that repeat name groups.
    groups = X.rowLabels && X.rowLabels.toSet().size() < X.rows ? [groups: X.rowLabels] : [:]
    scatter([xlabel: 'PC1', ylabel: X.cols > 1 ? 'PC2' : 'PC1'] + groups, scores.col(0), scores.col(X.cols > 1 ? 1 : 0),
        options.plot)
}
if (options.json) {
    println JsonOutput.toJson(observations: X.rows, variables: names, variances: variances.toList(), shares: shares.toList(),
        loadings: loadings.toArray())
    return
}
println "${X.rows} observations of ${X.cols} variables"
width = Math.max(10, names*.size().max())
def row = { label, format, values -> println label.padRight(width) + values.collect { sprintf(format, it) }.join() }
row '', '%9s', (1..X.cols).collect { "PC$it" }
row 'variance', '%8.1f%%', 100 * shares
row 'cumulative', '%8.1f%%', 100 * shares.cumsum()
names.eachWithIndex { name, i -> row name, '%9.3f', loadings.row(i) }
