package dev.eigsh.shell;

import dev.eigsh.shell.internal.cli.Commands;
import dev.eigsh.shell.internal.cli.Rehearsal;
import dev.eigsh.shell.internal.cli.StandardStreams;
import dev.eigsh.shell.internal.cli.VectorModule;
import java.io.IOException;

/** The entry point of the {@code eigsh} command. */
public final class Main {
    private Main() {}

    /** Runs a command line, and exits with 0, with 1 for a failed computation, or with 2 for wrong usage or input. */
    public static void main(String[] arguments) throws IOException {
        VectorModule.load();
        StandardStreams.guardOutput();
        int status = Boolean.getBoolean("eigsh.rehearsal") ? Rehearsal.run() : Commands.run(arguments);
        System.out.flush();
        System.exit(status);
    }
}
