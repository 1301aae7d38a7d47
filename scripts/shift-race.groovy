#!/usr/bin/env eigsh
// Races the shift strategies of the QR algorithm on one matrix.
// Usage: shift-race.groovy [MATRIX_FILE [CHART.png]]

A = args ? load(args[0]) : gallery('spectrum', [1, 2, 3, 5, 8, 13], seed: 1)
limit = 100 * A.rows

runs = ['none', 'rayleigh', 'wilkinson', 'francis', 'multishift'].collectEntries { shift ->
    [shift, A.qr(shift: shift, steps: limit, trace: true)]
}

printf '%-12s %8s %8s %15s %10s%n', 'shift', 'steps', 'shifts', 'steps per value', 'residual'
runs.each { shift, run ->
    if (run.converged) {
        printf '%-12s %8d %8d %15.2f %10.1e%n',
            shift, run.iterations, run.history.sum(0) { it.shifts.size() }, run.iterations / A.rows, run.residual
    } else {
        printf '%-12s did not converge in %d steps%n', shift, limit
    }
}

if (args.size() > 1) {
    runs.plot(args[1])
}
