package dev.eigsh.shell.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.dsl.internal.Spelling;
import dev.eigsh.shell.internal.script.ScriptRunner;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** {@code eigsh SCRIPT}, {@code eigsh -e CODE} and piped input. */
final class ScriptCommand {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private ScriptCommand() {}

    static int runCode(String code, List<String> arguments) {
        return run("-e", code, arguments);
    }

    static int runFile(String file, List<String> arguments) {
        String text = read(file);
        if (text.startsWith("%%MatrixMarket")) {
            throw new BadInputException(
                    file + " is a matrix, not a script; for its eigenvalues run: eigsh eig " + file);
        }
        return run(file.equals("-") ? "stdin" : file, text, arguments);
    }

    private static int run(String name, String code, List<String> arguments) {
        return ScriptRunner.run(name, code, arguments) ? Status.SUCCESS : Status.FAILURE;
    }

    private static String read(String file) {
        try {
            String text =
                    new String(file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file)), UTF_8);
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (NoSuchFileException e) {
            String advice = file.contains(".") ? "." : Spelling.didYouMean(file, List.of("eig", "--help", "--version"));
            throw new BadInputException(file + ": no such script" + advice, e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": permission denied.", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage() + ".", e);
        }
    }
}
