package tribopt.engine;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import jdk.incubator.vector.DoubleVector;

/** Finds out whether the Vector API compiles to vector instructions here; emulated, it is far slower than scalars. */
final class VectorProbe {
    private VectorProbe() {}

    static Optional<String> obstacle() {
        if ("scalar".equals(System.getenv("TRIBOPT_KERNEL"))) {
            return Optional.of("TRIBOPT_KERNEL=scalar asks for it");
        }
        if (!hasVectorModule()) {
            return Optional.of("Java was started without --add-modules jdk.incubator.vector");
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()
                || option("UseFMA").isEmpty()) {
            return Optional.of("this Java virtual machine is not HotSpot");
        }
        if (!compilesWithC2()) {
            return Optional.of("the C2 compiler is switched off");
        }
        if (!isOn("UseFMA")) {
            return Optional.of("the processor has no fused multiply-add");
        }
        if (option("UseAVX").filter(level -> Integer.parseInt(level) < 2).isPresent() || bits() < 128) {
            return Optional.of("the processor has neither AVX2 nor 128-bit vectors of another kind");
        }
        return Optional.empty();
    }

    /** Only to be called once the module is known to be present. */
    static int bits() {
        return DoubleVector.SPECIES_PREFERRED.vectorBitSize();
    }

    /** By one of its classes, since a module that was loaded after the start is not in the boot layer. */
    private static boolean hasVectorModule() {
        try {
            Class.forName("jdk.incubator.vector.VectorSpecies", false, VectorProbe.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static boolean compilesWithC2() {
        boolean stopsEarly = isOn("TieredCompilation")
                && !option("TieredStopAtLevel").orElse("4").equals("4");
        boolean quickOnly = System.getProperty("java.vm.info", "").contains("emulated-client");
        return isOn("UseCompiler") && !isOn("UseJVMCICompiler") && !stopsEarly && !quickOnly;
    }

    private static boolean isOn(String name) {
        return option(name).orElse("").equals("true");
    }

    private static Optional<String> option(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(options -> options.getVMOption(name).getValue());
        } catch (IllegalArgumentException unknownOption) {
            return Optional.empty();
        }
    }
}
