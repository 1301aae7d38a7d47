package dev.eigsh.plot.animation;

import dev.eigsh.Iteration;
import dev.eigsh.plot.Screen;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Film;
import dev.eigsh.plot.internal.file.ImageFile;
import dev.eigsh.plot.internal.text.FilmText;
import dev.eigsh.plot.internal.text.Pen;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A traced QR, LR, Jacobi or subspace iteration, move by move. A long run is thinned. Immutable.
 *
 * <pre>{@code Animation.of(a.qrIteration(IterationOptions.defaults().trace(true))).save(Path.of("qr.html"));}</pre>
 */
public final class Animation {

    private final Film film;
    private final Captions captions;

    private Animation(Film film, Captions captions) {
        this.film = film;
        this.captions = captions;
    }

    /**
     * The animation of a run.
     *
     * @throws dev.eigsh.InvalidOptionException if it is of another method, was not traced, took no step, or has an order above 48
     */
    public static Animation of(Iteration run) {
        return new Animation(new Film(run), Captions.NONE);
    }

    /** The same under another title. */
    public Animation title(String title) {
        return new Animation(film, new Captions(title, captions.x(), captions.y()));
    }

    /** The same with another name for the steps, along the convergence curve. */
    public Animation xlabel(String label) {
        return new Animation(film, new Captions(captions.title(), label, captions.y()));
    }

    /** The same with another name for what converges. */
    public Animation ylabel(String label) {
        return new Animation(film, new Captions(captions.title(), captions.x(), label));
    }

    /** Each move as lines of text, all with the same number of lines. */
    public Stream<String> frames(Screen screen) {
        Pen pen = new Pen(screen.unicode(), screen.color());
        return film.shots.stream()
                .map(shot -> FilmText.of(film, shot, captions, Math.max(screen.columns(), 20), screen.lines(), pen));
    }

    /**
     * Writes one page that needs no other file and no network. An old file is replaced only when the new one is whole.
     *
     * @throws dev.eigsh.EigshException unless the name ends in {@code .html}, or if the file cannot be written
     */
    public void save(Path file) {
        ImageFile.write(film, captions, file);
    }
}
