package dev.eigsh.internal.iteration;

import java.util.List;

/** How an iteration went, with the steps that were kept. */
public record Run(String method, int iterations, boolean converged, List<StepRecord> steps) {}
