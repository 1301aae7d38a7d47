/** Adapters for Apache Commons Math, and a drop-in for its {@code EigenDecomposition}. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Commons Math 3 has no descriptor.
module dev.eigsh.commonsmath {
    requires transitive commons.math3;
    requires transitive dev.eigsh;
    requires static org.jspecify;

    exports dev.eigsh.commonsmath;
}
