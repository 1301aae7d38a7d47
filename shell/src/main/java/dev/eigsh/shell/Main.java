package dev.eigsh.shell;

import dev.eigsh.shell.internal.cli.Commands;
import dev.eigsh.shell.internal.cli.StandardStreams;
import dev.eigsh.shell.internal.firstcall.HeadStart;
import dev.eigsh.shell.internal.firstcall.Rehearsal;
import dev.eigsh.shell.internal.repl.Repl;
import java.io.IOException;

/** The entry point of the {@code eigsh} command. */
public final class Main {
    private Main() {}

    /** Runs a command line, and exits with 0, with 1 for a failed computation, or with 2 for wrong usage or input. */
    public static void main(String[] arguments) throws IOException {
        HeadStart.begin();
        StandardStreams.guardOutput();
        int status = Boolean.getBoolean("eigsh.rehearsal") ? rehearse() : Commands.run(arguments);
        System.out.flush();
        System.exit(status);
    }

    private static int rehearse() throws IOException {
        Repl.rehearse(Rehearsal.KEYS);
        return Rehearsal.run(Commands::run);
    }
}
