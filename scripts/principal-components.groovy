#!/usr/bin/env eigsh
// Principal components of a table with one observation a row. Columns are standardized first.
// Usage: principal-components.groovy TABLE.csv

if (!args) {
    System.err.println 'Usage: principal-components.groovy TABLE.csv'
    System.exit 2
}

X = load(args[0])
names = X.colLabels ?: (1..X.cols).collect { "column $it" }

centred = X - ones(X.rows, 1) * (ones(1, X.rows) * X) / X.rows
lengths = (0..<X.cols).collect { centred.col(it).norm() }
constant = lengths.findIndexOf { it == 0 }
if (constant >= 0) {
    throw new IllegalArgumentException("The column ${names[constant]} is constant, so it cannot be standardized; remove it.")
}
Z = centred * diag(lengths.collect { 1 / it })
def (loadings, variances) = (Z.T * Z).eig(sort: 'descending')

println "${X.rows} observations of ${X.cols} variables"
width = Math.max(10, names*.size().max())
def row = { label, format, values -> println label.padRight(width) + values.collect { sprintf(format, it) }.join() }
shares = variances.collect { 100 * it / X.cols }
row '', '%9s', (1..X.cols).collect { "PC$it" }
row 'variance', '%8.1f%%', shares
row 'cumulative', '%8.1f%%', shares.indices.collect { shares[0..it].sum() }
names.eachWithIndex { name, i -> row name, '%9.3f', loadings.row(i).toList() }
