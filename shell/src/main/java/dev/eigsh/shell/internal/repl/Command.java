package dev.eigsh.shell.internal.repl;

import dev.eigsh.dsl.spi.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The commands of the prompt, in the order of its help. */
enum Command {
    HELP("[NAME]", "print this text, or do as ?NAME does"),
    VARS("", "list the variables, functions and classes"),
    LOAD("FILE", "run a script here, and keep what it defines"),
    SAVE("FILE", "write the inputs so far as a script that runs again"),
    TIME("CODE", "run code, and say how long it took"),
    FORMAT("short|long", "print matrices to 6 digits, or to all of them"),
    TRACE("", "show the stack of the last error"),
    RESET("", "forget all variables, functions, classes and imports"),
    QUIT("", "leave, as Ctrl-D does");

    private final String operand;
    private final String purpose;

    Command(String operand, String purpose) {
        this.operand = operand;
        this.purpose = purpose;
    }

    static List<String> spellings() {
        return Arrays.stream(values()).map(Command::spelling).toList();
    }

    static Command spelled(String word) {
        int index = spellings().indexOf(word);
        if (index < 0) {
            String advice = Spelling.nearest(word, spellings())
                    .map(nearest -> "did you mean " + nearest + "?")
                    .orElse(":help lists them.");
            throw new CommandException("There is no command " + word + "; " + advice);
        }
        return values()[index];
    }

    String spelling() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return (spelling() + " " + operand).strip();
    }

    String purpose() {
        return purpose;
    }

    void checkOperand(String given) {
        if (!operand.startsWith("[") && given.isEmpty() != operand.isEmpty()) {
            throw misuse();
        }
    }

    CommandException misuse() {
        return new CommandException("Write " + usage() + " to " + purpose + ".");
    }
}
