package dev.eigsh.plot;

import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.plot.internal.figure.Convergence;
import dev.eigsh.plot.internal.figure.Figure;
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

/**
 * A picture that can be shown as text or saved as an image. Immutable.
 *
 * <pre>{@code
 * System.out.println(Picture.spectrum(a.eig().values()));
 * Picture.spy(a.schur().t()).title("Schur form").save(Path.of("t.png"));
 * }</pre>
 */
public final class Picture {
    private final Figure figure;
    private final String title;

    private Picture(Figure figure, String title) {
        this.figure = figure;
        this.title = title;
    }

    private Picture(Figure figure) {
        this(figure, figure.title());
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
        return new Picture(figure, title);
    }

    /** The picture as lines of text, with no line break after the last. */
    public String text(Screen screen) {
        return FigureText.of(
                figure, title, screen.columns(), screen.lines(), new Pen(screen.unicode(), screen.color()));
    }

    /**
     * Writes a PNG or SVG file, as its extension says. It needs no display: unless the system property
     * {@code java.awt.headless} is set, this sets it to true.
     *
     * @throws dev.eigsh.EigshException for another extension, or if the file cannot be written
     */
    public void save(Path file) {
        ImageFile.write(figure, title, file);
    }

    /** The text for {@link Screen#standardOutput()}. */
    @Override
    public String toString() {
        return text(Screen.standardOutput());
    }
}
