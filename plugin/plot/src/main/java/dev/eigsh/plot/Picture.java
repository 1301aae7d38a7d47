package dev.eigsh.plot;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Chart;
import dev.eigsh.plot.internal.figure.Convergence;
import dev.eigsh.plot.internal.figure.Figure;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.LevelCurves;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Spectrum;
import dev.eigsh.plot.internal.file.ImageFile;
import dev.eigsh.plot.internal.text.FigureText;
import dev.eigsh.plot.internal.text.Pen;
import dev.eigsh.sparse.SparseMatrix;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture that can be shown as text or saved as an image. Immutable.
 *
 * <pre>{@code
 * System.out.println(Picture.spectrum(a.eig().values()));
 * Picture.spy(a.schur().t()).title("Schur form").save(Path.of("t.png"));
 * }</pre>
 */
public final class Picture {
    private final Supplier<Figure> figure;

    /** Null unless the picture has axes that can be made logarithmic. */
    private final @Nullable Chart chart;

    private final Captions captions;

    private Picture(Supplier<Figure> figure, @Nullable Chart chart, Captions captions) {
        this.figure = figure;
        this.chart = chart;
        this.captions = captions;
    }

    private Picture(Figure figure) {
        this(() -> figure, null, Captions.NONE);
    }

    private Picture(Chart chart, Captions captions) {
        this(chart::plot, chart, captions);
    }

    /**
     * A line for each column, named by its label, over the numbers of the rows. NaN and infinities leave gaps.
     *
     * @throws dev.eigsh.StructureException if an entry is not real
     */
    public static Picture lines(Matrix y) {
        return lines(Map.of("", y));
    }

    /**
     * The same over a vector x.
     *
     * @throws dev.eigsh.ShapeException unless x has an entry for each row of y
     */
    public static Picture lines(Matrix x, Matrix y) {
        return lines(x, Map.of("", y));
    }

    /** A line for each entry of a map, named by its key. Their lengths may differ. */
    public static Picture lines(Map<String, Matrix> ys) {
        return new Picture(Chart.lines(null, ys), Captions.NONE);
    }

    /** The same over a vector x. */
    public static Picture lines(Matrix x, Map<String, Matrix> ys) {
        return new Picture(Chart.lines(x, ys), Captions.NONE);
    }

    /** A point for each pair of entries of two real vectors. */
    public static Picture scatter(Matrix x, Matrix y) {
        return new Picture(Chart.points(x, y, null), Captions.NONE);
    }

    /** The same with a colour and a marker for each group. The list names the group of each point. */
    public static Picture scatter(Matrix x, Matrix y, List<?> groups) {
        return new Picture(Chart.points(x, y, groups), Captions.NONE);
    }

    /** The entries of a real matrix with their signs, on a linear scale of colours, and with its labels. */
    public static Picture heatmap(Matrix matrix) {
        return new Picture(new Heatmap(matrix));
    }

    /**
     * Values in the complex plane, with the same scale on both axes. Those that are not finite are only counted.
     *
     * @throws dev.eigsh.ShapeException unless the values are a row or a column
     */
    public static Picture spectrum(Matrix values) {
        return new Picture(Spectrum.of(values));
    }

    /**
     * The {@link dev.eigsh.Step#subdiagonal()} of each step on a log scale, for runs named by their methods.
     *
     * @throws dev.eigsh.InvalidOptionException if there is no run, or one was not traced
     */
    public static Picture convergence(List<? extends Iteration> runs) {
        return convergence(Convergence.named(runs));
    }

    /** As {@link #convergence(List)}, for runs named by their keys, in the order of the map. */
    public static Picture convergence(Map<String, ? extends Iteration> runs) {
        return new Picture(Convergence.of(runs));
    }

    /** The magnitudes of a matrix's entries on a log scale. Where entries must share a cell, it shows the largest. */
    public static Picture spy(Matrix matrix) {
        return new Picture(Magnitudes.of(matrix));
    }

    /** The same for a sparse matrix. */
    public static Picture spy(SparseMatrix matrix) {
        return new Picture(Magnitudes.of(matrix));
    }

    /**
     * The eigenvalues, and for each level ε the boundary of the ε-pseudospectrum. Without levels, a few powers of ten
     * are chosen to suit the grid.
     */
    public static Picture pseudospectra(Pseudospectra grid, double... levels) {
        return new Picture(LevelCurves.of(grid, levels));
    }

    /** The same picture under another title; an empty one leaves it out. */
    public Picture title(String title) {
        return new Picture(figure, chart, new Captions(title, captions.x(), captions.y()));
    }

    /** The same picture with another name for the horizontal axis. */
    public Picture xlabel(String label) {
        return new Picture(figure, chart, new Captions(captions.title(), label, captions.y()));
    }

    /** The same picture with another name for the vertical axis. */
    public Picture ylabel(String label) {
        return new Picture(figure, chart, new Captions(captions.title(), captions.x(), label));
    }

    /**
     * The same lines or points on a logarithmic horizontal axis. What is not positive is only counted.
     *
     * @throws InvalidOptionException for any other kind of picture
     */
    public Picture logX() {
        return new Picture(chart().withLogX(), captions);
    }

    /** As {@link #logX}, for the vertical axis. */
    public Picture logY() {
        return new Picture(chart().withLogY(), captions);
    }

    private Chart chart() {
        if (chart == null) {
            throw new InvalidOptionException("Only lines and scatter plots have a choice of logarithmic axes.");
        }
        return chart;
    }

    /** The picture as lines of text, with no line break after the last. */
    public String text(Screen screen) {
        return FigureText.of(
                figure.get(), captions, screen.columns(), screen.lines(), new Pen(screen.unicode(), screen.color()));
    }

    /**
     * Writes a PNG or SVG file, as its extension says. An old file is replaced only when the new one is whole.
     * It needs no display: unless the system property
     * {@code java.awt.headless} is set, a PNG sets it to true.
     *
     * @throws dev.eigsh.EigshException for another extension, or if the file cannot be written
     */
    public void save(Path file) {
        ImageFile.write(figure.get(), captions, file);
    }

    /** The text for {@link Screen#standardOutput()}. */
    @Override
    public String toString() {
        return text(Screen.standardOutput());
    }
}
