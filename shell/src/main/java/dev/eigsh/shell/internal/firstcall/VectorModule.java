package dev.eigsh.shell.internal.firstcall;

/** Loads the Vector API at run time, because {@code --add-modules} would print a warning at every start. */
final class VectorModule {
    private VectorModule() {}

    /** Returns false if this JVM does not allow it; the engine then uses its plain kernel. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException | RuntimeException refused) {
            return false;
        }
    }
}
