package dev.eigsh.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this JVM makes fast. Emulated fused multiply-add and uncompiled vector code are a hundred times slower. */
final class Hardware {
    static final boolean HAS_FMA = flag("UseFMA").equals("true");

    private Hardware() {}

    /** a b + c, fused where the processor can. */
    static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    static boolean compilesVectors() {
        return HAS_FMA
                && flag("UseCompiler").equals("true")
                && (flag("TieredStopAtLevel").equals("4") || flag("TieredCompilation").equals("false"))
                && !System.getProperty("java.vm.info", "").contains("emulated-client");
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
