package dev.eigsh.shell.internal.completion;

import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.spi.Reference;
import dev.eigsh.dsl.spi.Topic;
import dev.eigsh.dsl.spi.Topic.NamedArgument;
import dev.eigsh.shell.internal.editing.Suggestions.Choice;
import dev.eigsh.shell.internal.editing.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A call of one of the language's functions or methods, with its arguments as far as they have been typed. */
record Call(Topic topic, List<Token> arguments) {
    /** The call whose parentheses are open at the end of the tokens. */
    static Optional<Call> around(List<Token> tokens) {
        int open = Token.openBracket(tokens, tokens.size());
        return open < 1 || !tokens.get(open).is("(")
                ? Optional.empty()
                : Reference.find(tokens.get(open - 1).text())
                        .map(topic -> new Call(topic, tokens.subList(open + 1, tokens.size())));
    }

    /** The strings that make sense here, unless any might. */
    Optional<List<String>> words() {
        if (topic.name().equals("gallery") && arguments.isEmpty()) {
            return Optional.of(Eigsh.gallery());
        }
        return awaitingValue().map(NamedArgument::words);
    }

    /** The values of the option that was just named, or at the start of an argument the options not yet given. */
    Stream<Choice> choices() {
        if (arguments.isEmpty() || fromEnd(1).equals(",")) {
            return topic.options().stream()
                    .map(NamedArgument::name)
                    .filter(name -> !names(name))
                    .map(name -> new Choice(name + ": ", name + ":"));
        }
        return awaitingValue().stream().flatMap(Call::literals).map(Choice::of);
    }

    /** Whether this option is among the arguments. */
    boolean names(String option) {
        return IntStream.range(1, arguments.size())
                .anyMatch(
                        i -> arguments.get(i - 1).is(option) && arguments.get(i).is(":"));
    }

    private Optional<NamedArgument> awaitingValue() {
        return topic.options().stream()
                .filter(option -> fromEnd(1).equals(":") && fromEnd(2).equals(option.name()))
                .findFirst();
    }

    private static Stream<String> literals(NamedArgument option) {
        Stream<String> flags = option.takesFlag() ? Stream.of("true", "false") : Stream.empty();
        return Stream.concat(flags, option.words().stream().map(word -> "'" + word + "'"));
    }

    private String fromEnd(int count) {
        return count > arguments.size()
                ? ""
                : arguments.get(arguments.size() - count).text();
    }
}
