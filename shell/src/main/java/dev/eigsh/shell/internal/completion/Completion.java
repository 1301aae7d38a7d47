package dev.eigsh.shell.internal.completion;

import dev.eigsh.dsl.spi.Reference;
import dev.eigsh.dsl.spi.Topic;
import dev.eigsh.shell.internal.editing.Suggester;
import dev.eigsh.shell.internal.editing.Suggestions;
import dev.eigsh.shell.internal.editing.Suggestions.Choice;
import dev.eigsh.shell.internal.editing.Token;
import dev.eigsh.shell.internal.editing.Token.Kind;
import groovy.lang.Closure;
import java.util.List;
import java.util.stream.Stream;

/** Finds out what kind of word the cursor is in, and asks whoever knows such words. */
public final class Completion implements Suggester {
    private final List<String> commands;
    private final Scope scope;

    /** The commands' names include their colon. */
    public Completion(List<String> commands, Scope scope) {
        this.commands = commands;
        this.scope = scope;
    }

    @Override
    public Suggestions suggest(String input, int cursor) {
        String before = input.substring(0, cursor).stripLeading();
        String after = input.substring(cursor);
        if (before.startsWith("?")) {
            return topics(before.substring(1).stripLeading());
        }
        return before.startsWith(":") ? command(before, after) : code(before, after);
    }

    private Suggestions command(String before, String after) {
        String[] words = before.split("\\s+", 2);
        if (words.length == 1) {
            return Suggestions.matching(before, commands.stream().map(Choice::of));
        }
        return switch (words[0]) {
            case ":load", ":save" -> FileNames.startingWith(words[1], "");
            case ":format" ->
                Suggestions.matching(words[1], Stream.of("short", "long").map(Choice::of));
            case ":help" -> topics(words[1]);
            case ":time" -> code(words[1], after);
            default -> Suggestions.NONE;
        };
    }

    private static Suggestions topics(String typed) {
        return Suggestions.matching(typed, Reference.topics().stream().map(topic -> Choice.of(topic.name())));
    }

    private Suggestions code(String before, String after) {
        List<Token> tokens = Token.split(before);
        if (tokens.isEmpty() || tokens.get(tokens.size() - 1).end() < before.length()) {
            return word(tokens, "");
        }
        Token last = tokens.get(tokens.size() - 1);
        List<Token> earlier = tokens.subList(0, tokens.size() - 1);
        return switch (last.kind()) {
            case OPEN_STRING -> string(earlier, last.text(), after);
            case NAME -> word(earlier, last.text());
            case SYMBOL -> last.nesting() < 0 ? Suggestions.NONE : word(tokens, "");
            default -> Suggestions.NONE;
        };
    }

    private static Suggestions string(List<Token> earlier, String opened, String after) {
        String quote = opened.substring(0, 1);
        String typed = opened.substring(1);
        String closing = after.startsWith(quote) ? "" : quote;
        return Call.around(earlier)
                .flatMap(Call::words)
                .map(words -> Suggestions.matching(typed, words.stream().map(word -> new Choice(word + closing, word))))
                .orElseGet(() -> FileNames.startingWith(typed, closing));
    }

    private Suggestions word(List<Token> earlier, String typed) {
        if (Receiver.isDot(earlier, earlier.size() - 1)) {
            return Receiver.endingAt(earlier, earlier.size() - 2, scope)
                    .map(receiver -> new Members(receiver).startingWith(typed))
                    .orElse(Suggestions.NONE);
        }
        Suggestions arguments =
                Suggestions.matching(typed, Call.around(earlier).stream().flatMap(Call::choices));
        return arguments.choices().isEmpty() ? Suggestions.matching(typed, names(earlier, typed)) : arguments;
    }

    private Stream<Choice> names(List<Token> earlier, String typed) {
        Stream<Choice> variables = scope.variables().entrySet().stream()
                .map(variable -> variable.getValue() instanceof Closure
                        ? call(variable.getKey())
                        : Choice.of(variable.getKey()));
        Stream<Choice> definitions = scope.definitions().stream()
                .filter(name -> !scope.variables().containsKey(name))
                .map(name -> Character.isUpperCase(name.charAt(0)) ? Choice.of(name) : call(name));
        Stream<Choice> functions =
                Reference.topics().stream().filter(Topic::isFunction).map(topic -> call(topic.name()));
        Stream<Choice> groovy = typed.isEmpty()
                ? Stream.empty()
                : Stream.concat(Token.KEYWORDS.stream(), Stream.of("print", "println", "printf"))
                        .map(Choice::of);
        return Stream.of(variables, definitions, assignedIn(earlier), functions, groovy)
                .flatMap(choices -> choices);
    }

    /** The variables that this very input introduces. */
    private Stream<Choice> assignedIn(List<Token> tokens) {
        return Stream.iterate(0, i -> i + 1 < tokens.size(), i -> i + 1)
                .filter(i -> tokens.get(i).kind() == Kind.NAME && !Receiver.isDot(tokens, i - 1))
                .filter(i -> tokens.get(i + 1).is("=") || tokens.get(i + 1).is("in"))
                .map(i -> tokens.get(i).text())
                .filter(name -> !scope.variables().containsKey(name))
                .map(Choice::of);
    }

    private static Choice call(String function) {
        return Choice.of(function + "(");
    }
}
