/** Dense matrices and their eigenvalue decompositions. */
@SuppressWarnings("module") // The modules of the qualified export are built later.
module dev.eigsh {
    // The JVM's flags tell whether vector code will be compiled.
    requires jdk.management;
    requires static org.jspecify;

    // jdk.incubator.vector is read at run time if it is there. Even a static "requires" would make javac warn
    // about it in every module that uses this one.

    exports dev.eigsh;
    exports dev.eigsh.array;
    exports dev.eigsh.sparse;
    exports dev.eigsh.svd;
    exports dev.eigsh.internal.file to
            dev.eigsh.io,
            dev.eigsh.plot;
}
