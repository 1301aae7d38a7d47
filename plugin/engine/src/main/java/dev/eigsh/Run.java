package dev.eigsh;

import java.util.List;

/** What every {@link Iteration} tells of how it went. */
record Run(String method, int iterations, boolean converged, List<Step> history) {}
