package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Eigen;
import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.Schur;
import dev.eigsh.dsl.internal.picture.PictureMethods;
import java.util.List;
import java.util.Map;

/** Frozen: see the package. */
public final class Pictures {
    private Pictures() {}

    public static Object spy(Matrix self, Object... files) {
        return PictureMethods.spy(self, files);
    }

    public static Object spy(Matrix self, Map<String, ?> options, Object... files) {
        return PictureMethods.spy(self, options, files);
    }

    public static Object plot(Matrix self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(Matrix self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }

    public static Object plot(Eigen self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(Eigen self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }

    public static Object plot(Schur self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(Schur self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }

    public static Object plot(Pseudospectra self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(Pseudospectra self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }

    public static Object plot(Iteration self, Object... runsAndFiles) {
        return PictureMethods.plot(self, runsAndFiles);
    }

    public static Object plot(Iteration self, Map<String, ?> options, Object... runsAndFiles) {
        return PictureMethods.plot(self, options, runsAndFiles);
    }

    public static Object plot(List<?> self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(List<?> self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }

    public static Object plot(Map<?, ?> self, Object... files) {
        return PictureMethods.plot(self, files);
    }

    public static Object plot(Map<?, ?> self, Map<String, ?> options, Object... files) {
        return PictureMethods.plot(self, options, files);
    }
}
