#!/usr/bin/env eigsh
// Splits a graph into groups with few edges between them, by the lowest modes of its normalized Laplacian.

import groovy.cli.picocli.CliBuilder
import groovy.json.JsonOutput

cli = new CliBuilder(usage: 'spectral-clustering.groovy [--json] GRAPH [GROUPS]', stopAtNonOption: false,
    header: 'GRAPH is an adjacency matrix, whose directions are ignored. GROUPS is how many to find, 2 by default.')
cli.h longOpt: 'help', 'print this text'
cli._ longOpt: 'json', 'print the results as JSON, at full precision'
options = cli.parse(args) ?: System.exit(2)
if (options.help) {
    cli.usage()
    return
}
files = options.arguments()
if (files.size() !in 1..2 || !(files[1] ==~ /[1-9]\d{0,8}/ || files.size() == 1)) {
    System.err.println "Usage: $cli.usage"
    System.exit 2
}

W = load(files[0], sparse: true).abs()
W = (W + W.T) / 2
k = files[1]?.toInteger() ?: 2
names = W.rowLabels ?: W.colLabels ?: (0..<W.rows)*.toString()
if (k > W.rows) {
    throw new EigshException("A graph of $W.rows nodes has no $k groups; ask for fewer.")
}

// One value more than there are groups shows how clear the split is.
def (modes, values) = W.laplacian(normalized: true).eigs(Math.min(k + 1, W.rows), which: 'smallest')
V = modes[0..-1, 0..<k]

// The rows of V point in k directions, one for each group. Pivoted QR picks a node for each, and the rotation that is
// nearest to their rows turns the directions onto the axes (Damle, Minden and Ying, Inf. Inference 8, 2019).
rest = V
leaders = (1..k).collect {
    def leader = rest.elementPow(2).sum(axis: 1).argmax()
    def direction = rest.row(leader) / rest.row(leader).norm()
    rest -= rest * direction.T * direction
    leader
}
turn = V[leaders, 0..-1].T.svd()
scores = abs(V * turn.U * turn.V.T)
groups = (0..<W.rows).groupBy { scores.row(it).argmax() }.values().toList()

inside = groups.sum { W[it, it].sum() }
cut = W.nnz ? Math.max(0, 1 - inside / W.sum()) : 0d
if (options.json) {
    println JsonOutput.toJson(groups: groups.collect { names[it] }, values: values.toList(), cut: cut)
    return
}
groups.eachWithIndex { nodes, g ->
    def shown = names[nodes.take(8)] + (nodes.size() > 8 ? ['...'] : [])
    println "group ${g + 1}, ${nodes.size()} of $W.rows nodes: ${shown.join(', ')}"
}
printf '%.1f%% of the weight lies between groups.%n', 100 * cut
if (values.rows > k && values[k] < 1e-12) {
    println "The graph falls into more than $k pieces, so any grouping of those is as good."
}
