// Open, because Groovy reflects on the extension classes, and compiled scripts call them directly.
open module dev.eigsh.commonsmath.dsl {
    requires transitive dev.eigsh.commonsmath;
    requires transitive dev.eigsh.dsl;
    requires static org.jspecify;

    provides dev.eigsh.dsl.spi.Bridge with
            dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge;
}
