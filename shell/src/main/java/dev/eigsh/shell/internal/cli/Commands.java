package dev.eigsh.shell.internal.cli;

import dev.eigsh.EigshException;
import dev.eigsh.Engine;
import dev.eigsh.shell.internal.firstcall.HeadStart;
import dev.eigsh.shell.internal.repl.Repl;
import dev.eigsh.shell.internal.script.Memory;
import dev.eigsh.shell.internal.script.Warnings;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.jspecify.annotations.Nullable;

/** Chooses the command that the arguments ask for, and turns its outcome into an exit status. */
public final class Commands {
    private Commands() {}

    public static int run(String... arguments) {
        ClassLoader ownClasses = Thread.currentThread().getContextClassLoader();
        Engine ownEngine = Engine.current();
        try {
            return dispatch(Flags.parseLeading(arguments));
        } catch (BadInputException | InvalidPathException e) {
            return fail(Status.BAD_INPUT, e.getMessage());
        } catch (EigshException | IOException e) {
            return fail(Status.FAILURE, e.getMessage());
        } catch (OutOfMemoryError e) {
            return fail(Status.FAILURE, Memory.advice());
        } finally {
            Thread.currentThread().setContextClassLoader(ownClasses);
            Engine.setDefault(ownEngine);
        }
    }

    private static int dispatch(CommandLine line) throws IOException {
        if (answersQuery(line)) {
            return Status.SUCCESS;
        }
        limitThreads(line);
        addUserClasses(line);
        List<String> operands = line.getArgList();
        if (line.hasOption(Flags.CODE)) {
            return ScriptCommand.runCode(String.join("\n", line.getOptionValues(Flags.CODE)), operands);
        }
        if (operands.isEmpty()) {
            return Repl.runIfInteractive(version()) ? Status.SUCCESS : ScriptCommand.runFile("-", operands);
        }
        List<String> rest = operands.subList(1, operands.size());
        return operands.get(0).equals("eig") ? eig(Flags.parseEig(rest)) : ScriptCommand.runFile(operands.get(0), rest);
    }

    private static int eig(CommandLine line) {
        if (!answersQuery(line)) {
            limitThreads(line);
            new Warnings().install();
            EigCommand.run(line);
        }
        return Status.SUCCESS;
    }

    private static boolean answersQuery(CommandLine line) {
        if (line.hasOption(Flags.HELP)) {
            System.out.print(Flags.USAGE);
        } else if (line.hasOption(Flags.VERSION)) {
            HeadStart.await();
            System.out.println(
                    version() + " (Java " + System.getProperty("java.version") + "; kernel: " + Engine.kernel() + ")");
        }
        return line.hasOption(Flags.HELP) || line.hasOption(Flags.VERSION);
    }

    private static void limitThreads(CommandLine line) {
        String count = line.getOptionValue(Flags.THREADS);
        if (count == null) {
            return;
        }
        if (!count.matches("[1-9]\\d{0,8}")) {
            throw new BadInputException("--threads takes a whole number from 1 up, not '" + count + "'.");
        }
        Engine.setDefault(Engine.current().threads(Integer.parseInt(count)));
    }

    /** As the context class loader they reach the compiler, and also the libraries that a script calls. */
    private static void addUserClasses(CommandLine line) {
        if (line.hasOption(Flags.CLASS_PATH)) {
            Thread thread = Thread.currentThread();
            thread.setContextClassLoader(
                    UserClasses.loader(line.getOptionValues(Flags.CLASS_PATH), thread.getContextClassLoader()));
        }
    }

    private static String version() {
        return "eigsh "
                + Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static int fail(int status, @Nullable String message) {
        System.err.println("eigsh: " + message);
        return status;
    }
}
