package dev.eigsh.shell.internal.repl;

import dev.eigsh.shell.internal.script.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The stack for {@code :trace}: the user's frames with their code, and none of Groovy's dispatch or of the prompt. */
final class StackText {
    private static final int MOST_FRAMES = 30;
    private static final int MOST_CAUSES = 5;
    private static final List<String> DISPATCH = List.of(
            "org.codehaus.groovy.",
            "org.apache.groovy.",
            "groovy.",
            "jdk.internal.",
            "java.lang.reflect.",
            "java.lang.invoke.",
            "dev.eigsh.shell.");

    private StackText() {}

    static String of(Throwable thrown, Map<String, Source> units) {
        StringJoiner text = new StringJoiner("\nCaused by: ");
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            text.add(withFrames(cause, units));
            cause = cause.getCause();
        }
        return text.toString();
    }

    private static String withFrames(Throwable thrown, Map<String, Source> units) {
        List<String> frames = Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(Session.class.getName()))
                .filter(frame -> frame.getLineNumber() > 0)
                .filter(frame -> DISPATCH.stream().noneMatch(frame.getClassName()::startsWith))
                .map(frame -> "    at " + describe(frame, units))
                .toList();
        List<String> lines = new ArrayList<>(List.of(thrown.toString().strip()));
        lines.addAll(frames.subList(0, Math.min(frames.size(), MOST_FRAMES)));
        if (frames.size() > MOST_FRAMES) {
            lines.add("    and " + (frames.size() - MOST_FRAMES) + " more");
        }
        return String.join("\n", lines);
    }

    private static String describe(StackTraceElement frame, Map<String, Source> units) {
        Source source = frame.getFileName() == null ? null : units.get(frame.getFileName());
        if (source == null) {
            return frame.toString();
        }
        String function = switch (frame.getMethodName()) {
            case "run" -> "top level";
            case "doCall" -> "closure";
            default -> frame.getMethodName();
        };
        return function + " (" + (source.isTyped() ? "line " : source.name() + ":") + frame.getLineNumber() + "): "
                + source.line(frame.getLineNumber()).strip();
    }
}
