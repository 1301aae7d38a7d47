package dev.eigsh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the result classes share. */
final class Results {
    private Results() {}

    @SafeVarargs
    static Map<String, Object> parts(Map.Entry<String, ?>... entries) {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Map.Entry<String, ?> entry : entries) {
            parts.put(entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(parts);
    }
}
