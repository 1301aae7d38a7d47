package dev.eigsh.plot.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The curves on which a function, known on a grid, has one value: marching squares. */
final class Contour {
    /** The grid line from node (row, col) to the next one above it, or else to its right. */
    private record Edge(int row, int col, boolean vertical) {}

    private final double[][] heights;
    private final double level;

    /** Each crossed edge, with the one or two that a curve goes on to. */
    private final Map<Edge, List<Edge>> links = new LinkedHashMap<>();

    private Contour(double[][] heights, double level) {
        this.heights = heights;
        this.level = level;
    }

    /** The grid is evenly spaced, with its first node at {@code low} and its last at {@code high}. */
    static List<List<Point>> curves(double[][] heights, double level, Point low, Point high) {
        Contour contour = new Contour(heights, level);
        for (int row = 0; row + 1 < heights.length; row++) {
            for (int col = 0; col + 1 < heights[0].length; col++) {
                contour.linkCell(row, col);
            }
        }
        // Open curves go first, so that each is followed from an end.
        List<Edge> starts = contour.links.keySet().stream()
                .sorted(Comparator.comparing(edge -> contour.linksOf(edge).size()))
                .toList();
        return starts.stream()
                .map(contour::follow)
                .filter(edges -> edges.size() > 1)
                .map(edges -> edges.stream()
                        .map(edge -> contour.crossing(edge, low, high))
                        .toList())
                .toList();
    }

    private void linkCell(int row, int col) {
        List<Edge> crossed = Stream.of(
                        new Edge(row, col, false),
                        new Edge(row, col + 1, true),
                        new Edge(row + 1, col, false),
                        new Edge(row, col, true))
                .filter(edge -> (start(edge) < level) != (end(edge) < level))
                .toList();
        // At a saddle, the middle of the cell decides which corners are joined.
        double middle =
                (heights[row][col] + heights[row][col + 1] + heights[row + 1][col] + heights[row + 1][col + 1]) / 4;
        int turn = (middle < level) == (heights[row][col] < level) ? 0 : 1;
        for (int i = 0; i < crossed.size(); i += 2) {
            Edge one = crossed.get(i + turn);
            Edge other = crossed.get((i + turn + 1) % crossed.size());
            linksOf(one).add(other);
            linksOf(other).add(one);
        }
    }

    private List<Edge> linksOf(Edge edge) {
        return links.computeIfAbsent(edge, unseen -> new ArrayList<>());
    }

    /** Uses up the links that it follows. */
    private List<Edge> follow(Edge start) {
        List<Edge> edges = new ArrayList<>(List.of(start));
        for (Edge edge = start; !linksOf(edge).isEmpty(); ) {
            Edge next = linksOf(edge).remove(0);
            linksOf(next).remove(edge);
            edges.add(next);
            edge = next;
        }
        return edges;
    }

    private Point crossing(Edge edge, Point low, Point high) {
        double along = (level - start(edge)) / (end(edge) - start(edge));
        double across = (edge.col + (edge.vertical ? 0 : along)) / (heights[0].length - 1);
        double up = (edge.row + (edge.vertical ? along : 0)) / (heights.length - 1);
        return new Point(low.x() + across * (high.x() - low.x()), low.y() + up * (high.y() - low.y()));
    }

    private double start(Edge edge) {
        return heights[edge.row][edge.col];
    }

    private double end(Edge edge) {
        return edge.vertical ? heights[edge.row + 1][edge.col] : heights[edge.row][edge.col + 1];
    }
}
