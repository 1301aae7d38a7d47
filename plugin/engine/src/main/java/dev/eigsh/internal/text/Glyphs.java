package dev.eigsh.internal.text;

import java.nio.charset.Charset;

/** The few symbols that need a stand-in where only ASCII can be shown. */
public record Glyphs(String times, String plusMinus, String zero, String across, String down, String diagonal) {
    public static final Glyphs UNICODE = new Glyphs("×", "±", "·", "…", "⋮", "⋱");
    public static final Glyphs ASCII = new Glyphs("x", "+/-", ".", "...", ":", "");

    /** Java 17 gives the encoding of standard output under another name, and only for a terminal. */
    public static Charset outputCharset() {
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }

    public static Glyphs forStandardOutput() {
        Charset charset = outputCharset();
        return charset.canEncode() && charset.newEncoder().canEncode("×±·…⋮⋱") ? UNICODE : ASCII;
    }
}
