package dev.eigsh.io.internal.printout;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A matrix in brackets, braces or calls, as source code and JSON spell it. */
final class Literal {

    private static final int DEEPEST = 8;
    private static final Pattern CALLEE = Pattern.compile("[A-Za-z_][\\w.]*+(?:\\{[\\w{}]*})?(?=[(\\[])");
    private static final Pattern ARGUMENT_NAME = Pattern.compile("([A-Za-z_.][\\w.]*+)\\s*+=");
    private static final Pattern REMARK = Pattern.compile("(?m)(?<=[\\d;,\\]][ \\t]{1,40})[%#][^\"\\n]*+$");
    private static final Pattern ENDING = Pattern.compile("\\s*+(?://\\s*+MatrixForm)?\\s*+;?\\s*+");

    /** The text inside the innermost brackets, or one argument. */
    private record Flat(String text, char opening) {}

    /** Named arguments have their names as keys, and the others their positions. */
    private record Call(String name, Map<String, Object> arguments) {}

    private final String text;
    private final EntryText entries;
    private int at;

    Literal(String text, EntryText entries) {
        // MATLAB goes on after three dots, where NumPy, which has nested brackets, leaves entries out.
        String joined = text.matches("(?s)[^\\[]*\\[[^\\[(]*") ? text.replaceAll("\\.\\.\\.[ \\t]*\\n", " ") : text;
        this.text = joined.indexOf('%') < 0 && joined.indexOf('#') < 0
                ? joined
                : REMARK.matcher(joined).replaceAll("");
        this.entries = entries;
    }

    Matrix read() {
        Object value = value(0);
        if (!ENDING.matcher(text).region(at, text.length()).matches()) {
            throw entries.error("'" + EntryText.shown(text.substring(at).strip())
                    + "' follows the matrix; keep only the matrix itself");
        }
        if (value instanceof Flat flat && flat.opening() == '[' && !text.startsWith("{")) {
            return DisplayedRows.read(flat.text().lines().toList(), entries);
        }
        return matrix(value);
    }

    private Object value(int depth) {
        char next = peek();
        if (depth > DEEPEST) {
            throw entries.error("the brackets are nested too deeply for a matrix");
        }
        if (next == '"' || next == '\'') {
            return string();
        }
        Matcher callee = CALLEE.matcher(text).region(at, text.length());
        if (callee.lookingAt()) {
            at = callee.end();
            return peek() == '(' ? call(callee.group().replaceFirst(".*\\.", ""), depth) : value(depth + 1);
        }
        if (next == '[' || next == '{') {
            at++;
            return next == '{' && (peek() == '"' || peek() == '\'')
                    ? object(depth)
                    : list(next, next == '[' ? ']' : '}', depth);
        }
        int from = at;
        while (at < text.length() && ",)]}".indexOf(text.charAt(at)) < 0) {
            at = text.charAt(at) == '(' ? Math.max(at, text.indexOf(')', at)) + 1 : at + 1;
        }
        if (at == from) {
            throw unexpected();
        }
        return new Flat(text.substring(from, at), ' ');
    }

    private Object list(char opening, char closing, int depth) {
        char first = peek();
        if ("[{\"'".indexOf(first) < 0
                && !CALLEE.matcher(text).region(at, text.length()).lookingAt()) {
            int end = text.indexOf(closing, at);
            if (end < 0) {
                throw entries.error("a bracket never closes; paste the whole matrix");
            }
            Flat flat = new Flat(text.substring(at, end), opening);
            at = end + 1;
            return flat;
        }
        List<Object> items = new ArrayList<>();
        while (!takes(closing)) {
            if (text.startsWith("...", at)) {
                throw entries.error("the print leaves out rows; print the whole matrix, or save it to a file");
            }
            items.add(value(depth + 1));
            at += peek() == ',' || peek() == ';' ? 1 : 0;
        }
        return items;
    }

    private Object call(String name, int depth) {
        at++;
        if (name.equals("c")) {
            return list('(', ')', depth);
        }
        Map<String, Object> arguments = new LinkedHashMap<>();
        while (!takes(')')) {
            Matcher named = ARGUMENT_NAME.matcher(text).region(at, text.length());
            boolean hasName = named.lookingAt();
            at = hasName ? named.end() : at;
            arguments.put(hasName ? named.group(1) : Integer.toString(arguments.size()), value(depth + 1));
            takes(',');
        }
        return new Call(name, arguments);
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> members = new LinkedHashMap<>();
        while (!takes('}')) {
            String key = string();
            if (!takes(':') || members.put(key, value(depth + 1)) != null) {
                throw unexpected();
            }
            takes(',');
        }
        return members;
    }

    private String string() {
        char quote = peek();
        if (quote != '"' && quote != '\'') {
            throw unexpected();
        }
        StringBuilder content = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != quote; at++) {
            boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
            at += escaped ? 1 : 0;
            if (escaped && text.substring(at, Math.min(text.length(), at + 5)).matches("u\\p{XDigit}{4}")) {
                content.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
                at += 4;
            } else {
                content.append(text.charAt(at));
            }
        }
        at = Math.min(text.length(), at + 1);
        return content.toString();
    }

    /** The next character that is not blank. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            throw entries.error("a bracket never closes; paste the whole matrix");
        }
        return text.charAt(at);
    }

    private boolean takes(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private RuntimeException unexpected() {
        return entries.error("'" + EntryText.shown(text.substring(at, Math.min(text.length(), at + 20)))
                + "' is out of place in a matrix");
    }

    private Matrix matrix(@Nullable Object value) {
        if (value instanceof Flat flat) {
            return entries.matrix(List.of(entries.nestedRow(flat.text(), 0))).transpose();
        }
        if (value instanceof Call call) {
            return ofCall(call);
        }
        if (value instanceof Map<?, ?> members) {
            return ofObject(members);
        }
        if (value instanceof List<?> rows) {
            return rows.stream().allMatch(Map.class::isInstance) && !rows.isEmpty() ? ofRecords(rows) : ofRows(rows);
        }
        throw entries.error("there is no list of numbers here; write the matrix as [[1, 2], [3, 4]]");
    }

    private Matrix ofRows(Collection<?> given) {
        List<List<Complex>> rows = new ArrayList<>();
        for (Object row : given) {
            Object inner = row instanceof Call call ? call.arguments().get("0") : row;
            if (!(inner instanceof Flat flat) || flat.text().contains(";")) {
                throw entries.error(
                        "row " + rows.size() + " is no list of numbers; a matrix has two dimensions, and no text");
            }
            rows.add(entries.nestedRow(flat.text(), rows.size()));
        }
        return entries.matrix(rows);
    }

    private Matrix ofCall(Call call) {
        Map<String, Object> arguments = call.arguments();
        if (call.name().endsWith("bind")) {
            Matrix rows = ofRows(arguments.values());
            return call.name().equals("cbind") ? rows.transpose() : rows;
        }
        Object data = arguments.getOrDefault("0", arguments.get("data"));
        Matrix given = matrix(data);
        if (!(data instanceof Flat flat)
                || flat.opening() != '('
                || call.name().equals("array") && arguments.size() == 1) {
            return given;
        }
        // R fills a matrix column by column, unless it is told otherwise.
        List<Integer> dim = sizes(arguments.getOrDefault("dim", arguments.get(".Dim")));
        int rows = Stream.concat(dim.stream(), sizes(arguments.getOrDefault("nrow", arguments.get("1"))).stream())
                .findFirst()
                .orElse(-1);
        int cols = Stream.concat(
                        dim.stream().skip(1), sizes(arguments.getOrDefault("ncol", arguments.get("2"))).stream())
                .findFirst()
                .orElse(rows < 0 ? 1 : -1);
        boolean byRows = arguments.getOrDefault("byrow", arguments.get("3")) instanceof Flat flag
                && flag.text().strip().startsWith("T");
        try {
            return byRows ? given.reshape(cols, rows).transpose() : given.reshape(rows, cols);
        } catch (ShapeException e) {
            throw entries.error(
                    "the " + given.rows() + " entries do not fill the size that is stated; give all of them");
        }
    }

    private List<Integer> sizes(@Nullable Object value) {
        // R spells the size of a 2x3 matrix as the range 2:3.
        return value instanceof Flat flat
                ? entries.row(flat.text().replace(':', ','), 0).stream()
                        .map(size -> (int) size.re())
                        .toList()
                : List.of();
    }

    /** The one list of rows among the members, with the labels that pandas gives it; or else a column for each member. */
    private Matrix ofObject(Map<?, ?> members) {
        List<?> tables = members.values().stream()
                .filter(value -> value instanceof List<?> list && !list.isEmpty() && !(list.get(0) instanceof String))
                .toList();
        if (tables.size() == 1) {
            Matrix matrix = matrix(tables.get(0));
            return matrix.withLabels(
                    labels(members.get("index"), matrix.rows()),
                    matrix.colLabels().isEmpty() ? labels(members.get("columns"), matrix.cols()) : matrix.colLabels());
        }
        List<String> names = members.keySet().stream().map(String::valueOf).toList();
        if (members.values().stream().allMatch(Map.class::isInstance)) {
            Matrix columns = ofRecords(members.values());
            return columns.withLabels(names, columns.colLabels()).transpose();
        }
        if (tables.isEmpty()
                && members.values().stream().allMatch(value -> value instanceof Flat flat && flat.opening() == '[')) {
            return ofRows(members.values()).withLabels(names, List.of()).transpose();
        }
        throw entries.error("this object has " + tables.size() + " lists of rows; keep the one that is the matrix");
    }

    /** A row for each object, all with the same names. */
    private Matrix ofRecords(Collection<?> records) {
        List<?> names = List.copyOf(((Map<?, ?>) records.iterator().next()).keySet());
        List<Object> rows = new ArrayList<>();
        for (Object each : records) {
            Map<?, ?> record = (Map<?, ?>) each;
            if (record.size() != names.size()
                    || !names.stream()
                            .allMatch(name -> record.get(name) instanceof Flat flat && flat.opening() == ' ')) {
                throw entries.error("object " + rows.size()
                        + " does not have one number for each name of the first; keep only the numbers");
            }
            rows.add(new Flat(
                    names.stream()
                            .map(name -> ((Flat) Objects.requireNonNull(record.get(name))).text())
                            .collect(Collectors.joining(",")),
                    '['));
        }
        Matrix matrix = ofRows(rows);
        return matrix.withLabels(
                List.of(),
                matrix.cols() == names.size()
                        ? names.stream().map(String::valueOf).toList()
                        : List.of());
    }

    private static List<String> labels(@Nullable Object value, int count) {
        List<String> labels = value instanceof Flat flat
                ? Stream.of(flat.text().split(",", -1)).map(String::strip).toList()
                : value instanceof List<?> list
                        ? list.stream()
                                .map(item ->
                                        item instanceof Flat flat ? flat.text().strip() : item.toString())
                                .toList()
                        : List.of();
        return labels.size() == count ? labels : List.of();
    }
}
