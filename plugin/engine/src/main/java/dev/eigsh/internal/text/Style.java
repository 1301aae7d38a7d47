package dev.eigsh.internal.text;

/** How to print: significant digits, the room that one matrix may take, and the symbols. */
public record Style(int digits, int width, int height, Glyphs glyphs) {
    public Style within(int newWidth, int newHeight) {
        return new Style(digits, newWidth, newHeight, glyphs);
    }
}
