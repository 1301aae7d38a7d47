/** Pictures and animations, for the terminal and for files. */
module dev.eigsh.plot {
    requires transitive dev.eigsh;
    requires java.desktop;
    requires static org.jspecify;

    exports dev.eigsh.plot;
    exports dev.eigsh.plot.animation;
}
