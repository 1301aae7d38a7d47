package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Columns;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Mirroring;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.EntryList;
import dev.eigsh.sparse.SparseMatrix;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lines of two nodes and perhaps a weight. */
public final class EdgeList implements ListFormat {

    private static final Pattern COLUMN_NAME = Pattern.compile(
            "(?i)(source|target|src|dst|from|to|node|vertex|id|start|end|head|tail|origin|destination)[ _]?(node)?[ _]?(id)?[ _]?[12ab]?");

    @Override
    public String name() {
        return "edge list";
    }

    @Override
    public String key() {
        return "edges";
    }

    @Override
    public Loaded read(Source source) throws IOException {
        Listing listing = new Listing(source);
        Row first = listing.next();
        Row second = listing.next();
        if (first == null) {
            throw new MatrixFileException(source.name(), "there is no edge; each line needs two nodes");
        }
        boolean header = source.options()
                .header()
                .orElseGet(() -> source.options().columnNames().isPresent() || isHeader(first, second));
        int[] cells = Columns.areChosen(source.options())
                ? listing.chosen(header ? first.cells() : List.of(), first.end())
                : header ? ListHeader.cells(first, ListHeader.EDGE) : new int[] {0, 1, 2};
        int most = 3 + (header ? ListHeader.indexColumns(first) : 0);
        if (cells.length < 2 || cells.length > 3) {
            throw listing.error(
                    first, 0, "an edge has two nodes and perhaps a weight, so columns: must name two or three");
        }
        if (header && second != null && second.end() > first.end() && !Columns.areChosen(source.options())) {
            source.warn(listing.error(
                    second,
                    0,
                    "this line has more cells than the header, and is read as two nodes and a weight;"
                            + " if its first cell only numbers it, use skip: " + first.line() + ", columns: 1..2"));
        }
        Map<String, Integer> nodes = new LinkedHashMap<>();
        EntryList edges = new EntryList();
        for (Row row = header ? second : first;
                row != null;
                row = row.line() == first.line() ? second : listing.next()) {
            if (row.cell(cells[0]).isEmpty()
                    || row.cell(cells[1]).isEmpty()
                    || (row.end() > most && !Columns.areChosen(source.options()))) {
                throw listing.error(
                        row,
                        0,
                        "an edge is two nodes and perhaps a weight, but this line has " + row.end()
                                + " cells; pick them with columns:, or check delimiter:");
            }
            Complex weight = cells.length > 2
                            && cells[2] < (cells[2] < first.end() ? row.cells().size() : row.end())
                    ? listing.number(row, cells[2])
                    : Complex.ONE;
            edges.add(node(nodes, row.cell(cells[0])), node(nodes, row.cell(cells[1])), weight.re(), weight.im());
        }
        Loaded graph = new Loaded.Sparse(inOrder(edges, List.copyOf(nodes.keySet())));
        return source.options().directed()
                ? graph
                : Mirroring.of(graph, source, "if the edges have directions, add directed: true");
    }

    private static boolean isHeader(Row first, @Nullable Row second) {
        boolean named = COLUMN_NAME.matcher(first.cell(0)).matches()
                && COLUMN_NAME.matcher(first.cell(1)).matches()
                && (second == null || !COLUMN_NAME.matcher(second.cell(0)).matches());
        boolean aboveNumbers = second != null
                && Cells.isText(first.cell(0))
                && Cells.isText(first.cell(1))
                && Cells.isNumeric(second.cell(0))
                && Cells.isNumeric(second.cell(1));
        return Cells.isText(first.cell(2)) || (!Cells.isNumeric(first.cell(2)) && (named || aboveNumbers));
    }

    private static int node(Map<String, Integer> nodes, String name) {
        return nodes.computeIfAbsent(name, added -> nodes.size());
    }

    /** Nodes that are all numbers ascend, and 1.0 is then the same node as 1. Names stay in the order in which they came. */
    private static SparseMatrix inOrder(EntryList edges, List<String> met) {
        List<String> names = met;
        if (met.stream().allMatch(name -> Numbers.isPlain(name) && name.matches("[^eE]{1,40}([eE].{1,3})?"))) {
            List<BigDecimal> numbers = met.stream().map(BigDecimal::new).toList();
            int[] places = new int[met.size()];
            names = new ArrayList<>();
            BigDecimal last = null;
            for (int node : IntStream.range(0, places.length)
                    .boxed()
                    .sorted(Comparator.comparing(numbers::get))
                    .toList()) {
                if (last == null || last.compareTo(numbers.get(node)) != 0) {
                    last = numbers.get(node);
                    names.add(
                            met.get(node).matches("-?\\d+")
                                    ? met.get(node)
                                    : last.stripTrailingZeros().toPlainString());
                }
                places[node] = names.size() - 1;
            }
            edges.renumber(places);
        }
        return edges.toSparse(names.size(), names.size(), /* complex= */ false).withLabels(names, names);
    }
}
