/** Adapters for Apache Commons Math, and drop-ins for its decompositions. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Commons Math 3 has no descriptor.
module dev.eigsh.commonsmath {
    requires transitive commons.math3;
    requires transitive dev.eigsh;
    requires static org.jspecify;

    exports dev.eigsh.commonsmath;
    exports dev.eigsh.commonsmath.linear;
}
