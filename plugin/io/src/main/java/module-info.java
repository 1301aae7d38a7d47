/** Reads and writes matrix files. */
@SuppressWarnings("requires-automatic") // The MAT and HDF5 libraries have module names, but no descriptors.
module dev.eigsh.io {
    requires transitive dev.eigsh;
    requires ch.randelshofer.fastdoubleparser;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.apache.commons.io;
    requires org.tukaani.xz;
    requires io.jhdf;
    requires java.xml;
    requires us.hebi.matlab.mat.mfl.core;
    // For the MAT library, which cannot ask for it.
    requires jdk.unsupported;
    requires static org.jspecify;

    exports dev.eigsh.io;
}
