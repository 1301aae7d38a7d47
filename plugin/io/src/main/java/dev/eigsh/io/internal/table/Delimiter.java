package dev.eigsh.io.internal.table;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.internal.table.Row.Quoting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What separates cells. A space stands for any run of spaces and tabs. */
final class Delimiter {
    // In order of preference: a comma or a space is often part of a number or a label, a tab hardly ever.
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');
    private static final int SNIFFED_CHARACTERS = 512;
    private static final Pattern QUOTED = Pattern.compile("(?:\"[^\"]*+\")++");

    private static final Pattern OTHER_DELIMITER = Pattern.compile("[\\t;|,] *[-+]?\\d[\\d.eE+-]*(?:$|[\\t;|,])");

    private final char character;
    private final CSVFormat format;

    Delimiter(char character) {
        this.character = character;

        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** The delimiter that turns the most lines into rows of numbers. */
    static Delimiter detect(List<String> lines, LoadOptions options) {
        List<String> bare =
                lines.stream().map(line -> QUOTED.matcher(line).replaceAll("0")).toList();
        boolean commaInNumbers = (options.decimal().equals(Optional.of(','))
                        || options.thousands().equals(Optional.of(',')))
                && lines.stream().noneMatch(line -> line.contains("\",") || line.contains(",\""));
        Delimiter best = new Delimiter(commaInNumbers ? ';' : ',');
        long bestScore = 0;
        for (char candidate : CANDIDATES) {
            if (candidate == ',' && commaInNumbers) {
                continue;
            }
            Delimiter delimiter = new Delimiter(candidate);
            boolean present =
                    !bare.isEmpty() && bare.get(bare.size() - 1).strip().indexOf(candidate) >= 0;
            long score = bare.stream().mapToLong(delimiter::score).sum();
            score = score == 0 && present ? 1 : score;
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /** More for a row of numbers after at most a label, and less for one with words among them. */
    private int score(String line) {
        boolean cut = line.length() > SNIFFED_CHARACTERS;
        List<String> cells = splitPlain(cut ? line.substring(0, SNIFFED_CHARACTERS) : line);
        cells = cut ? cells.subList(0, cells.size() - 1) : cells;
        if (cells.size() < 2 || cells.stream().noneMatch(cell -> isValue(cell) && Cells.isNumeric(cell))) {
            return 0;
        }
        if ((Cells.isText(cells.get(0)) || isValue(cells.get(0)))
                && cells.stream().skip(1).allMatch(Delimiter::isValue)) {
            return 8;
        }
        return cells.stream().allMatch(cell -> isValue(cell) || isName(cell)) ? 2 : 0;
    }

    /** A word in which no other delimiter stands beside a number, as it would if that one parted the cells. */
    private static boolean isName(String cell) {
        return Cells.isText(cell) && !OTHER_DELIMITER.matcher(cell).find();
    }

    private static boolean isValue(String cell) {
        return Cells.isMissing(cell) || (!cell.endsWith(",") && Numbers.isWellFormed(Numbers.normalize(cell)));
    }

    private boolean isSpace() {
        return character == ' ';
    }

    char character() {
        return character;
    }

    /** The cells of a line; nothing if its quotes are malformed. */
    Optional<List<String>> split(String line) {
        if (line.indexOf('"') < 0) {
            return Optional.of(splitPlain(line));
        }
        try (CSVParser parser = CSVParser.parse(isSpace() ? line.replace('\t', ' ') : line, format)) {
            var records = parser.getRecords();
            if (records.size() != 1) {
                return Optional.empty();
            }
            return Optional.of(records.get(0).stream()
                    .filter(cell -> !isSpace() || !cell.isEmpty())
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private List<String> splitPlain(String line) {
        List<String> cells = new ArrayList<>();
        String text = isSpace() ? line.strip().replace('\t', ' ') : line;
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            to = text.indexOf(character, from);
            to = to < 0 ? text.length() : to;
            if (to > from || !isSpace()) {
                cells.add(text.substring(from, to).strip());
            }
        }
        return cells;
    }

    static Quoting quoting(String line, List<String> cells) {
        long quoted = line.indexOf('"') < 0 ? 0 : QUOTED.matcher(line).results().count();
        if (quoted == 0) {
            return Quoting.NONE;
        }
        if (quoted >= cells.stream().filter(cell -> !cell.isEmpty()).count()) {
            return Quoting.ALL;
        }
        return quoted == 1 && line.stripLeading().startsWith("\"") ? Quoting.FIRST : Quoting.SOME;
    }
}
