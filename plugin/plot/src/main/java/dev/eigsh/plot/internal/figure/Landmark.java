package dev.eigsh.plot.internal.figure;

import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows near the diagonal of a nearly Hessenberg matrix that matter, but are too few to see in a large one. */
public record Landmark(Kind kind, int firstRow, int lastRow) {
    /** More than these are a pattern, which the picture itself shows. */
    private static final int MOST_OF_A_KIND = 4;

    /** How far below the diagonal the bulge of a double shift reaches. */
    private static final int BULGE_DEPTH = 3;

    /** What there is to see. */
    public enum Kind {
        /** Entries below the subdiagonal. */
        BULGE("bulge"),
        /** Nothing but zeros to the left of a diagonal entry and below. */
        DEFLATION("deflation");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    static List<Landmark> in(Matrix sizes) {
        int n = sizes.rows();
        if (n != sizes.cols()) {
            return List.of();
        }
        BitSet bulges = new BitSet();
        BitSet deflations = new BitSet();
        int leftmost = n;
        for (int row = n - 1; row > 0; row--) {
            int first = 0;
            while (first < row && sizes.get(row, first) == 0) {
                first++;
            }
            if (row - first > BULGE_DEPTH) {
                return List.of();
            }
            leftmost = Math.min(leftmost, first);
            bulges.set(row, row - first > 1);
            deflations.set(row, leftmost == row);
        }
        if (2 * bulges.cardinality() > n - 2) {
            return List.of(); // a band, not a bulge
        }
        return Stream.concat(runs(Kind.BULGE, bulges).stream(), runs(Kind.DEFLATION, deflations).stream())
                .toList();
    }

    /** A gap of one row does not end a run, so that the 2×2 blocks of a Schur form make one. */
    private static List<Landmark> runs(Kind kind, BitSet rows) {
        List<Landmark> runs = new ArrayList<>();
        for (int first = rows.nextSetBit(0); first >= 0; ) {
            int last = first;
            while (rows.get(last + 1) || rows.get(last + 2)) {
                last = rows.nextSetBit(last + 1);
            }
            runs.add(new Landmark(kind, first, last));
            first = rows.nextSetBit(last + 1);
        }
        return runs.size() <= MOST_OF_A_KIND ? runs : List.of();
    }

    static List<String> describe(List<Landmark> landmarks) {
        return Stream.of(Kind.values())
                .map(kind -> landmarks.stream().filter(one -> one.kind == kind).toList())
                .filter(found -> !found.isEmpty())
                .map(found -> found.get(0).kind.word()
                        + (found.size() == 1 && found.get(0).isOneRow() ? " in row " : " in rows ")
                        + found.stream().map(Landmark::rows).collect(Collectors.joining(", ")))
                .toList();
    }

    private boolean isOneRow() {
        return firstRow == lastRow;
    }

    private String rows() {
        return isOneRow() ? String.valueOf(firstRow) : firstRow + ".." + lastRow;
    }
}
