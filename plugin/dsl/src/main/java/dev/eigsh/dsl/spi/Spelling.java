package dev.eigsh.dsl.spi;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private static final int SHORTEST_ABBREVIATION = 3;

    private Spelling() {}

    /** The candidate that is plausibly meant, if there is one. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        return candidates.stream()
                .filter(candidate -> !candidate.equals(typed) && isPlausible(lower(typed), lower(candidate)))
                .min(Comparator.<String>comparingInt(candidate -> distance(lower(typed), lower(candidate)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The end of a sentence about an unknown name: a question if there is a guess, else a full stop. */
    public static String didYouMean(String typed, Collection<String> candidates) {
        return nearest(typed, candidates)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(".");
    }

    private static boolean isPlausible(String typed, String candidate) {
        boolean abbreviates = Math.min(typed.length(), candidate.length()) >= SHORTEST_ABBREVIATION
                && (candidate.startsWith(typed) || typed.startsWith(candidate));
        return abbreviates || distance(typed, candidate) <= (typed.length() + 1) / 3;
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
