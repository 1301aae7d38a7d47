package dev.eigsh.shell.internal.script;

import dev.eigsh.Engine;
import dev.eigsh.Observer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints the engine's warnings on standard error, once for each place in the user's code. */
public final class Warnings implements Observer {
    /** The figures in a message vary from one turn of a loop to the next. */
    private static final String NUMBER = "-?\\d[\\d.]*([eE][-+]?\\d+)?";

    private record Place(String unit, Source source, int line) {}

    private record Occurrence(Optional<Place> place, String wording) {}

    private final Set<Occurrence> shown = ConcurrentHashMap.newKeySet();
    private volatile Map<String, Source> units = Map.of();

    /** Hears from now on the warnings of every thread, and those that another observer passes on. */
    public void install() {
        Engine.setDefault(Engine.current().observer(this));
    }

    /** Looks for places in this code, which is keyed by its compiled file name. The map may grow. */
    public void locateIn(Map<String, Source> units) {
        this.units = units;
    }

    /** Lets every place warn again. */
    public void forget() {
        shown.clear();
    }

    @Override
    public void warning(String message) {
        Optional<Place> place = StackWalker.getInstance()
                .walk(frames -> frames.flatMap(frame -> placeOf(frame).stream()).findFirst());
        if (shown.add(new Occurrence(place, message.replaceAll(NUMBER, "")))) {
            System.out.flush();
            System.err.println("warning: " + place.map(Warnings::heading).orElse("") + message);
        }
    }

    private Optional<Place> placeOf(StackWalker.StackFrame frame) {
        String unit = frame.getFileName();
        return unit == null || frame.getLineNumber() <= 0
                ? Optional.empty()
                : Optional.ofNullable(units.get(unit)).map(source -> new Place(unit, source, frame.getLineNumber()));
    }

    private static String heading(Place place) {
        Source source = place.source();
        if (!source.isTyped()) {
            return source.name() + ":" + place.line() + ": ";
        }
        return source.code().contains("\n") ? "line " + place.line() + ": " : "";
    }
}
