package dev.eigsh.shell.internal.cli;

import dev.eigsh.dsl.spi.Spelling;
import dev.eigsh.shell.internal.firstcall.HeadStart;
import dev.eigsh.shell.internal.repl.Transcript;
import dev.eigsh.shell.internal.script.Failure;
import dev.eigsh.shell.internal.script.ScriptRunner;
import dev.eigsh.shell.internal.script.Source;
import dev.eigsh.shell.internal.script.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code eigsh SCRIPT}, {@code eigsh -e CODE} and piped input. */
final class ScriptCommand {
    private ScriptCommand() {}

    static int runCode(String code, List<String> arguments) {
        return run(new Source("-e", code), arguments);
    }

    static int runFile(String file, List<String> arguments) {
        Source script = read(file);
        if (script.code().startsWith("%%MatrixMarket")) {
            throw new BadInputException(
                    file + " is a matrix, not a script; for its eigenvalues run: eigsh eig " + file);
        }
        return run(script, arguments);
    }

    private static int run(Source script, List<String> arguments) {
        HeadStart.expectScript(script.code(), arguments);
        Warnings warnings = new Warnings();
        warnings.install();
        Optional<Failure> failure = Transcript.isTranscript(script)
                ? Transcript.replay(script, arguments, warnings)
                : ScriptRunner.run(script, arguments, warnings);
        if (failure.isEmpty()) {
            return Status.SUCCESS;
        }
        System.out.flush();
        System.err.println(failure.get().report());
        return Status.FAILURE;
    }

    private static Source read(String file) {
        try {
            return file.equals("-")
                    ? Source.decode("stdin", System.in.readAllBytes())
                    : Source.decode(file, Files.readAllBytes(Path.of(file)));
        } catch (NoSuchFileException e) {
            String advice = file.contains(".") ? "." : Spelling.didYouMean(file, List.of("eig", "--help", "--version"));
            throw new BadInputException(file + ": no such script" + advice, e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + Source.reason(e) + ".", e);
        }
    }
}
