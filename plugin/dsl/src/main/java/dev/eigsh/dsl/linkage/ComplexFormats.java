package dev.eigsh.dsl.linkage;

import dev.eigsh.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets {@code %f}, {@code %e} and {@code %g} take a complex or a whole number, by writing its text into the format. */
final class ComplexFormats {
    private static final Pattern SPECIFIER = Pattern.compile(
            "%(?<index>\\d+\\$)?(?<flags>[-#+ 0,(<]*)(?<width>\\d+)?(?<precision>\\.\\d+)?(?<kind>[tT]?[a-zA-Z%])");

    private ComplexFormats() {}

    /** The arguments are perhaps a locale, the format, and the values: one by one, or as one list or array. */
    static List<@Nullable Object> adapted(@Nullable Object[] arguments) {
        List<@Nullable Object> all = Arrays.asList(arguments);
        int at = all.get(0) instanceof Locale ? 1 : 0;
        List<?> values = all.subList(at + 1, all.size());
        if (values.size() == 1) {
            values = values.get(0) instanceof List<?> list
                    ? list
                    : values.get(0) instanceof Object[] array ? Arrays.asList(array) : values;
        }
        if (values.stream().anyMatch(value -> refused(value) != null) && all.get(at) instanceof CharSequence format) {
            all.set(
                    at,
                    rewritten(
                            all.get(0) instanceof Locale locale ? locale : Locale.getDefault(Locale.Category.FORMAT),
                            format,
                            values));
        }
        return all;
    }

    private static String rewritten(Locale locale, CharSequence format, List<?> values) {
        Matcher specifier = SPECIFIER.matcher(format);
        StringBuilder text = new StringBuilder();
        for (int next = 0, used = -1; specifier.find(); ) {
            String kind = specifier.group("kind");
            String index = part(specifier, "index");
            boolean again = specifier.group("flags").contains("<");
            if (!"%n".contains(kind) && !again) {
                used = index.isEmpty() ? next++ : Integer.parseInt(index.replace("$", "")) - 1;
            }
            Complex z = "feEgG".contains(kind) && used >= 0 && used < values.size() ? refused(values.get(used)) : null;
            if (z != null) {
                // A string cut to no length uses the argument up.
                specifier.appendReplacement(
                        text,
                        Matcher.quoteReplacement(
                                "%" + index + (again ? "<" : "") + ".0s" + formatted(locale, specifier, z)));
            }
        }
        return specifier.appendTail(text).toString();
    }

    /** The value of a number that Java's formats for doubles do not take; else null. */
    private static @Nullable Complex refused(@Nullable Object value) {
        return value instanceof Integer || value instanceof Long
                ? Complex.of(((Number) value).doubleValue())
                : value instanceof Complex z ? z : null;
    }

    private static String formatted(Locale locale, Matcher specifier, Complex z) {
        String flags = specifier.group("flags");
        String digits = part(specifier, "precision") + specifier.group("kind");
        String text = String.format(locale, "%" + flags.replaceAll("[-0<]", "") + digits, z.re())
                + (z.im() == 0
                        ? ""
                        : (z.im() < 0 ? " - " : " + ") + String.format(locale, "%" + digits, Math.abs(z.im())) + "i");
        String padding = " ".repeat(Math.max(0, Integer.parseInt("0" + part(specifier, "width")) - text.length()));
        return flags.contains("-") ? text + padding : padding + text;
    }

    private static String part(Matcher specifier, String name) {
        return Objects.requireNonNullElse(specifier.group(name), "");
    }
}
