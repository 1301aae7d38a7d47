package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Point;
import java.util.List;

/** What a figure is painted on, in units that count from the top left. Colours are 0xRRGGBB. */
interface Surface {

    /** Where a text lies from its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A text is centred on its point across its direction, which is turned from the horizontal by so many degrees, anticlockwise. */
    record Lettering(int size, boolean bold, int color, Anchor anchor, int turn) {

        static final int INK = 0x333333;

        static Lettering plain(Anchor anchor) {
            return new Lettering(12, false, INK, anchor, 0);
        }

        Lettering turned(int degrees) {
            return new Lettering(size, bold, color, anchor, degrees);
        }

        /** An estimate that suffices for a wide font. The reader of an SVG file chooses the font, so none can be measured. */
        double width(String text) {
            double ems = text.codePoints()
                    .mapToDouble(c -> c >= 0x2E80 || "MWmw@%".indexOf(c) >= 0
                            ? 1
                            : Character.isUpperCase(c) ? 0.74 : "iljtfr .,:;'()".indexOf(c) >= 0 ? 0.38 : 0.64)
                    .sum();
            return ems * size * (bold ? 1.13 : 1);
        }

        double baseline() {
            return 0.35 * size;
        }
    }

    /** With sharp edges, so that no seam shows between neighbours. */
    void rectangle(double left, double top, double right, double bottom, int color);

    void lines(List<List<Point>> curves, int color, double width, boolean dashed);

    /** A filled polygon, given about the origin, at each of the places. */
    void polygons(List<Point> outline, List<Point> places, int color);

    void discs(double diameter, List<Point> places, int color);

    void text(String text, double x, double y, Lettering lettering);
}
