/**
 * Matrix operators, named options and functions for Groovy. The module is open, because Groovy reflects on the
 * extension classes, and compiled scripts call them directly.
 */
// Groovy has no descriptor, and the bridge is built after this module.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
open module dev.eigsh.dsl {
    requires transitive dev.eigsh;
    requires transitive dev.eigsh.io;
    requires transitive dev.eigsh.plot;
    requires transitive org.apache.groovy;
    requires java.scripting;
    requires static org.jspecify;

    exports dev.eigsh.dsl;
    exports dev.eigsh.dsl.linkage;
    exports dev.eigsh.dsl.spi to
            dev.eigsh.commonsmath.dsl;

    uses dev.eigsh.dsl.spi.Bridge;

    provides javax.script.ScriptEngineFactory with
            dev.eigsh.dsl.internal.scripting.EigshEngineFactory;
}
