#!/usr/bin/env eigsh
// The stationary state of a Markov chain, and how fast the chain approaches it.
// Usage: markov-chain.groovy TRANSITION_MATRIX_FILE     (rows, or else columns, sum to 1)

if (!args) {
    System.err.println 'Usage: markov-chain.groovy TRANSITION_MATRIX_FILE'
    System.exit 2
}

P = load(args[0])
def isStochastic = { M -> M.min() >= 0 && (M * ones(M.cols, 1)).closeTo(ones(M.rows, 1), 1e-6) }
P = isStochastic(P) ? P : P.T
if (!isStochastic(P)) {
    throw new IllegalArgumentException('A transition matrix has no negative entry, and its rows or its columns sum to 1.')
}

// The stationary state is the left eigenvector of the eigenvalue 1, which has the largest real part.
def (V, values) = P.T.eig(sort: 'descending')
others = values.toList().tail()
if (others.any { (it - values[0]).abs() < 1e-9 }) {
    println 'The chain has several closed classes of states, so its stationary state is not unique.'
    return
}

state = V.col(0).real()
state /= state.sum()
println 'state  probability'
state.toList().eachWithIndex { p, i -> printf '%5d  %11.6f%n', i, p }

rate = others ? others*.abs().max() : 0d
printf 'second largest magnitude: %.6f%n', rate
if (rate > values[0].re - 1e-9) {
    println 'The chain is periodic: it cycles for ever instead of mixing.'
} else {
    printf 'the distance to the stationary state falls a hundredfold in about %.0f steps%n',
        Math.max(1, Math.ceil(Math.log(0.01) / Math.log(rate)))
}
