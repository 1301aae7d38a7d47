package dev.eigsh.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this JVM makes fast. Emulated fused multiply-add and uncompiled vector code are a hundred times slower. */
public final class Hardware {
    static final boolean HAS_FMA = flag("UseFMA").equals("true");

    private Hardware() {}

    /** a b + c, fused where the processor can. */
    public static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    /** The doubles in a vector, found without loading the Vector API; 0 if it is absent or would not be compiled. */
    public static int vectorLanes() {
        boolean compiled = HAS_FMA
                && flag("UseCompiler").equals("true")
                && (flag("TieredStopAtLevel").equals("4")
                        || flag("TieredCompilation").equals("false"))
                && !System.getProperty("java.vm.info", "").contains("emulated-client");
        try {
            Class<?> api = Class.forName(
                    "jdk.incubator.vector.VectorShape", /* initialize= */ false, Hardware.class.getClassLoader());
            // A named module does not read one that was loaded after the JVM had started.
            Hardware.class.getModule().addReads(api.getModule());
            return compiled ? Integer.parseInt(flag("MaxVectorSize")) / Double.BYTES : 0;
        } catch (ClassNotFoundException | NumberFormatException absent) {
            return 0;
        }
    }

    private static String flag(String name) {
        try {
            return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue();
        } catch (RuntimeException | LinkageError notHotSpot) {
            return "";
        }
    }
}
