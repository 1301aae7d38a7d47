package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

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

    static double residual(Block a, ToDoubleFunction<Residuals> identity) {
        return Engine.compute(a, context -> identity.applyAsDouble(new Residuals(context, a)));
    }
}
