/** Reads and writes matrix files. */
@SuppressWarnings("requires-automatic") // The MAT library has a module name, but no descriptor.
module dev.eigsh.io {
    requires transitive dev.eigsh;
    requires ch.randelshofer.fastdoubleparser;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel.reader;
    requires us.hebi.matlab.mat.mfl.core;
    // For the MAT library, which cannot ask for it.
    requires jdk.unsupported;
    requires static org.jspecify;

    exports dev.eigsh.io;
}
