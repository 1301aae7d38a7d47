package dev.eigsh.io;

import dev.eigsh.InvalidOptionException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a file does not say about itself. Whatever is not set is detected. Immutable: each setter returns a new value. */
public final class LoadOptions {
    /** The columns from one position to another, both included. */
    public record ColumnRange(int first, int last) {}

    private static final LoadOptions DEFAULTS = new LoadOptions(Map.of());

    private final Map<String, Object> given;

    private LoadOptions(Map<String, Object> given) {
        this.given = given;
    }

    /** Detects everything. */
    public static LoadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the format by its usual extension, such as "csv", whatever the content looks like. */
    public LoadOptions format(String format) {
        return with("format", format);
    }

    /** That setting, if it was made. */
    public Optional<String> format() {
        return get("format", String.class);
    }

    /** Sets the variable to take from a file that has several. */
    public LoadOptions name(String name) {
        return with("name", name);
    }

    /** That setting, if it was made. */
    public Optional<String> name() {
        return get("name", String.class);
    }

    /** Sets the sheet of a workbook, by its name or by its position from 0. */
    public LoadOptions sheet(String sheet) {
        return with("sheet", sheet);
    }

    /** That setting, if it was made. */
    public Optional<String> sheet() {
        return get("sheet", String.class);
    }

    /** Sets what separates the cells of a table; a space stands for any run of blanks. */
    public LoadOptions delimiter(char delimiter) {
        return with("delimiter", delimiter);
    }

    /** That setting, if it was made. */
    public Optional<Character> delimiter() {
        return get("delimiter", Character.class);
    }

    /** Sets the decimal mark, a point or a comma. */
    public LoadOptions decimal(char decimal) {
        if (decimal != '.' && decimal != ',') {
            throw new InvalidOptionException("decimal is '.' or ',', not '" + decimal + "'.");
        }
        return with("decimal", decimal);
    }

    /** That setting, if it was made. */
    public Optional<Character> decimal() {
        return get("decimal", Character.class);
    }

    /** Sets the mark between groups of three digits. */
    public LoadOptions thousands(char thousands) {
        return with("thousands", thousands);
    }

    /** That setting, if it was made. */
    public Optional<Character> thousands() {
        return get("thousands", Character.class);
    }

    /** Sets whether the first row names the columns. */
    public LoadOptions header(boolean header) {
        return with("header", header);
    }

    /** That setting, if it was made. */
    public Optional<Boolean> header() {
        return get("header", Boolean.class);
    }

    /** Sets whether the first column names the rows. */
    public LoadOptions labels(boolean labels) {
        return with("labels", labels);
    }

    /** That setting, if it was made. */
    public Optional<Boolean> labels() {
        return get("labels", Boolean.class);
    }

    /** Sets the column that names the rows, by its own name in the header. */
    public LoadOptions labels(String column) {
        return with("labelColumn", column);
    }

    /** That setting, if it was made. */
    public Optional<String> labelColumn() {
        return get("labelColumn", String.class);
    }

    /** Keeps only the columns at these positions, which count from 0 after a first column of labels, or if negative from the end. */
    public LoadOptions columns(int... positions) {
        return with("columns", positions.clone());
    }

    /** That setting, if it was made. */
    public Optional<List<Integer>> columnPositions() {
        return get("columns", int[].class)
                .map(positions -> IntStream.of(positions).boxed().toList());
    }

    /** Keeps only the columns with these names. */
    public LoadOptions columns(String... names) {
        return with("columns", names.clone());
    }

    /** That setting, if it was made. */
    public Optional<List<String>> columnNames() {
        return get("columns", String[].class).map(List::of);
    }

    /** Keeps only the columns from one position to another, both included. */
    public LoadOptions columnRange(int first, int last) {
        return with("columns", new ColumnRange(first, last));
    }

    /** That setting, if it was made. Of the three ways to choose columns, the last one holds. */
    public Optional<ColumnRange> columnRange() {
        return get("columns", ColumnRange.class);
    }

    /** Sets whether one triangle stands for a symmetric matrix. */
    public LoadOptions mirror(boolean mirror) {
        return with("mirror", mirror);
    }

    /** That setting, which is false unless it was made. */
    public boolean mirror() {
        return get("mirror", Boolean.class).orElse(false);
    }

    /** Sets whether an edge of an edge list goes one way only, from its row to its column. */
    public LoadOptions directed(boolean directed) {
        return with("directed", directed);
    }

    /** That setting, which is false unless it was made. */
    public boolean directed() {
        return get("directed", Boolean.class).orElse(false);
    }

    /** Sets the number of the first row and column in a list of triplets. */
    public LoadOptions base(int base) {
        if (base != 0 && base != 1) {
            throw new InvalidOptionException("base is 0 or 1, not " + base + ".");
        }
        return with("base", base);
    }

    /** That setting, which is 1 unless it was made. */
    public int base() {
        return get("base", Integer.class).orElse(1);
    }

    /** Sets the number that stands for an empty or NA cell. */
    public LoadOptions missing(double missing) {
        return with("missing", missing);
    }

    /** That setting, if it was made. */
    public Optional<Double> missing() {
        return get("missing", Double.class);
    }

    /** Sets the encoding of a table. */
    public LoadOptions encoding(Charset encoding) {
        return with("encoding", encoding);
    }

    /** That setting, if it was made. */
    public Optional<Charset> encoding() {
        return get("encoding", Charset.class);
    }

    /** Sets the number of lines before a table. */
    public LoadOptions skip(int skip) {
        if (skip < 0) {
            throw new InvalidOptionException("skip must be at least 0, but it is " + skip + ".");
        }
        return with("skip", skip);
    }

    /** That setting, if it was made. */
    public Optional<Integer> skip() {
        return get("skip", Integer.class);
    }

    private LoadOptions with(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(given);
        changed.put(key, value);
        return new LoadOptions(changed);
    }

    private <T> Optional<T> get(String key, Class<T> type) {
        return Optional.ofNullable(given.get(key)).filter(type::isInstance).map(type::cast);
    }
}
