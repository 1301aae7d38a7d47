#!/usr/bin/env eigsh
// The lowest natural frequencies and mode shapes of a structure: K x = w^2 M x.
// Usage: vibration-modes.groovy STIFFNESS_FILE MASS_FILE [NUMBER_OF_MODES [SHAPES_FILE]]

if (args.size() < 2) {
    System.err.println 'Usage: vibration-modes.groovy STIFFNESS_FILE MASS_FILE [NUMBER_OF_MODES [SHAPES_FILE]]'
    System.exit 2
}

K = load(args[0])
M = load(args[1])
wanted = args.size() > 2 ? args[2].toInteger() : 5

// Nodes without mass give infinite values, which come last.
e = K.eig(M)
modes = 0..<Math.min(wanted, e.values.count { Double.isFinite(it.re) })
squares = e.values[modes].real()
shapes = e.vectors[0..-1, modes]

println 'mode  frequency (Hz)  moves most at'
squares.toList().eachWithIndex { square, k ->
    def sizes = shapes.col(k).abs().toList()
    printf '%4d  %14.5g  %13d%n', k + 1, Math.sqrt(Math.max(0, square)) / (2 * Math.PI), sizes.indexOf(sizes.max())
}

if (args.size() > 3) {
    shapes.save(args[3])
}
