package dev.eigsh.plot.internal.figure;

import java.util.List;

/** The content of a picture. */
public sealed interface Figure permits Plot, Magnitudes, Heatmap {
    /** The title that holds unless the user gives one. */
    String title();

    /** Short remarks for under the picture, on what it cannot show. */
    List<String> notes();
}
