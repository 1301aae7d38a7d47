package dev.eigsh.spec.engine.support

import dev.eigsh.Matrix
import groovy.transform.CompileStatic

/** Seeded matrices of the kinds that trouble eigenvalue solvers. */
@CompileStatic
class Kinds {

    static final List<String> GENERAL = [
        'gaussian', 'graded', 'graded upward', 'badly scaled', 'clustered', 'defective', 'nilpotent', 'permutation',
        'cyclic', 'orthogonal', 'skew', 'rank-deficient', 'sparse', 'triangular', 'companion', 'zero', 'huge', 'tiny',
    ].asImmutable()

    static final List<String> SYMMETRIC = [
        'gaussian', 'graded', 'graded upward', 'clustered', 'repeated', 'rank-deficient', 'wilkinson', 'glued',
        'zero diagonal', 'arrow', 'sparse', 'diagonal', 'zero', 'huge', 'tiny',
    ].asImmutable()

    static Matrix general(String kind, int n, long seed) {
        Matrix g = Matrix.randn(n, n, seed)
        Random random = new Random(seed)
        switch (kind) {
            case 'graded' -> Matrix.generate(n, n) { int i, int j -> g.get(i, j) * Math.pow(1e-12d, (i + j) / (double) n) }
            case 'graded upward' -> flipped(general('graded', n, seed))
            case 'badly scaled' -> rescaled(g, random)
            case 'clustered' -> Matrix.identity(n).plus(g.times(1e-13d))
            case 'defective' -> hidden(Matrix.generate(n, n) { int i, int j -> i == j ? 2d : one(j == i + 1 && j % 4 != 0) },
                seed)
            case 'nilpotent' -> hidden(Matrix.generate(n, n) { int i, int j -> one(j == i + 1) }, seed)
            case 'permutation' -> permutation(n, random)
            case 'cyclic' -> Matrix.generate(n, n) { int i, int j -> one(i == (j + 1) % n) }
            case 'orthogonal' -> g.qr().q()
            case 'skew' -> g.minus(g.transpose())
            case 'rank-deficient' -> Matrix.randn(n, n.intdiv(3), seed).times(Matrix.randn(n.intdiv(3), n, seed + 1))
            case 'sparse' -> Matrix.generate(n, n) { int i, int j -> one(random.nextInt(n) < 2) }
            case 'triangular' -> Matrix.generate(n, n) { int i, int j -> i == j ? 1d : g.get(i, j) * one(i > j) }
            case 'companion' -> Matrix.generate(n, n) { int i, int j -> i == 0 ? Math.pow(g.get(0, j), 9) : one(i == j + 1) }
            default -> scaledKind(kind, g)
        }
    }

    static Matrix symmetric(String kind, int n, long seed) {
        Matrix g = Matrix.randn(n, n, seed)
        Matrix source = switch (kind) {
            case 'repeated' -> hidden(Matrix.generate(n, n) { int i, int j -> one(i == j) * (i % 3) }, seed)
            case 'wilkinson' -> tridiagonal(n, { int i -> Math.abs(i - (n - 1) / 2d) }) { 1d }
            case 'glued' -> tridiagonal(n, { int i -> Math.abs(i % 7 - 3d) }) { int i -> i % 7 == 6 ? 1e-9d : 1d }
            case 'zero diagonal' -> tridiagonal(n, { 0d }) { int i -> Math.pow(g.get(i, 0), 7) }
            case 'arrow' -> Matrix.generate(n, n) { int i, int j -> g.get(i, j) * one(i == j || i == 0) }
            case 'diagonal' -> Matrix.diagonal(g.diag())
            default -> general(kind, n, seed)
        }
        source.plus(source.transpose()).times(0.5d)
    }

    /** A unitary similarity by random phases keeps the spectrum, the sparsity and the symmetry. */
    static Matrix withPhases(Matrix a, long seed) {
        Matrix angles = Matrix.randn(a.rows(), 1, seed)
        Matrix phases = Matrix.of(angles.map { Math.cos((double) it) }, angles.map { Math.sin((double) it) })
        a.hadamard(phases.times(phases.adjoint()))
    }

    static Matrix tridiagonal(int n, Closure<Double> diagonal, Closure<Double> off) {
        Matrix.generate(n, n) { int i, int j ->
            i == j ? diagonal(i).doubleValue() : Math.abs(i - j) == 1 ? off(Math.min(i, j)).doubleValue() : 0d
        }
    }

    /** Gaussian, and complex if the field is 'complex'. */
    static Matrix gaussian(String field, int rows, int cols, long seed) {
        Matrix re = Matrix.randn(rows, cols, seed)
        field == 'complex' ? Matrix.of(re, Matrix.randn(rows, cols, seed + 1000)) : re
    }

    /** The Hessenberg form of a Gaussian matrix, of 2-norm about 2, with a zero to the left of each given diagonal entry. */
    static Matrix hessenberg(String field, int n, long seed, List<Integer> splits = []) {
        Matrix h = gaussian(field, n, n, seed).div(Math.sqrt(n)).hessenberg().h().copy()
        splits.findAll { int k -> k > 0 && k < n }.each { int k -> h.set(k, k - 1, 0d) }
        h
    }

    /** The same eigenvalues, behind an orthogonal similarity. */
    static Matrix hidden(Matrix a, long seed) {
        Matrix q = Matrix.randn(a.rows(), a.rows(), seed).qr().q()
        q.times(a).times(q.transpose())
    }

    private static Matrix scaledKind(String kind, Matrix g) {
        g.times([gaussian: 1d, zero: 0d, huge: Math.scalb(1d, 900), tiny: Math.scalb(1d, -900)][kind].doubleValue())
    }

    private static double one(boolean condition) {
        condition ? 1d : 0d
    }

    private static Matrix flipped(Matrix a) {
        Matrix.generate(a.rows(), a.rows()) { int i, int j -> a.get(-1 - i, -1 - j) }
    }

    private static Matrix rescaled(Matrix a, Random random) {
        int[] exponents = random.ints(a.rows(), -40, 40).toArray()
        Matrix.generate(a.rows(), a.rows()) { int i, int j -> Math.scalb(a.get(i, j), exponents[i] - exponents[j]) }
    }

    private static Matrix permutation(int n, Random random) {
        List<Integer> order = (0..<n).toList()
        Collections.shuffle(order, random)
        Matrix.generate(n, n) { int i, int j -> one(order[i] == j) }
    }

}
