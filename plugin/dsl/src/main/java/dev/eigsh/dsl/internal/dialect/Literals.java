package dev.eigsh.dsl.internal.dialect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.runtime.IOGroovyMethods;

/** Recovers how a number was typed, because the syntax tree does not tell {@code 0.1} from {@code 0.1G}. */
final class Literals {
    private final List<int[]> lines;

    Literals(SourceUnit source) {
        try {
            // The parser counts columns in code points.
            lines = IOGroovyMethods.readLines(source.getSource().getReader()).stream()
                    .map(line -> line.codePoints().toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The literal without surrounding parentheses; empty for a constant that the compiler made up. */
    String textOf(ConstantExpression constant) {
        int number = constant.getLineNumber();
        if (number < 1 || number > lines.size() || number != constant.getLastLineNumber()) {
            return "";
        }
        int[] line = lines.get(number - 1);
        int from = constant.getColumnNumber() - 1;
        int to = Math.min(constant.getLastColumnNumber() - 1, line.length);
        return from < 0 || from >= to ? "" : new String(line, from, to - from).replaceAll("[()\\s]", "");
    }
}
