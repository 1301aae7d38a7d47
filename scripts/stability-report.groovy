#!/usr/bin/env eigsh
// For each matrix A in a folder, whether dx/dt = A x and x(k+1) = A x(k) are stable.
// Usage: stability-report.groovy FOLDER
// A file that cannot be solved is reported, and makes the exit status 1.

import dev.eigsh.EigshException

if (!args || !new File(args[0]).directory) {
    System.err.println 'Usage: stability-report.groovy FOLDER'
    System.exit 2
}

def verdict = { margin, noise -> margin < -noise ? 'stable' : margin > noise ? 'UNSTABLE' : 'marginal' }
files = new File(args[0]).listFiles().findAll { it.file && !it.hidden }.sort()
layout = "%-${Math.max(4, files*.name*.size().max() ?: 0)}s %6s %13s %-9s %13s %s%n"
failed = false

printf layout, 'file', 'order', 'max real part', 'flow', 'max magnitude', 'map'
for (file in files) {
    try {
        def A = load(file)
        def values = A.eigvals()
        def (abscissa, radius) = [values.real().max(), values.abs().max()]
        def noise = 1e-15 * A.rows * A.norm()
        printf layout, file.name, A.rows,
            sprintf('%.5g', abscissa), verdict(abscissa, noise), sprintf('%.5g', radius), verdict(radius - 1, noise)
    } catch (EigshException error) {
        System.err.println "$file.name: $error.message"
        failed = true
    }
}
if (failed) {
    System.exit 1
}
