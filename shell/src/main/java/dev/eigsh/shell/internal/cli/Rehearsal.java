package dev.eigsh.shell.internal.cli;

import dev.eigsh.shell.internal.repl.Repl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A typical use of every command. The launcher runs it once, to record their classes in a class-data archive. */
public final class Rehearsal {
    private static final String SCRIPT = """
            A = matrix([[2, 1/3, 0], [-1, 0.5, 1], [0, 1, 4]])
            def (V, d) = A.eig(sort: 'magnitude')
            assert (A * V).closeTo(V * diag(d), 1e-9)
            for (B in [A, A + A.T, randn(90, 90, seed: 1)]) {
                [B.eig(), B.schur(), B.qr(), B.qr(shift: 'wilkinson')].each { println "$it ${it.residual}" }
                println((B + B.T).eigvals()[0..1])
            }
            A.save(args[0])
            """;

    private Rehearsal() {}

    public static int run() throws IOException {
        Path file = Files.createTempFile("eigsh", ".mtx");
        try {
            Repl.rehearse("A = eye(\n2)\nA.hess\tmethod: 'giv\t)\nA.eig()\n?eig\n");
            return Math.max(Commands.run("-e", SCRIPT, file.toString()), Commands.run("eig", file.toString()));
        } finally {
            Files.delete(file);
        }
    }
}
