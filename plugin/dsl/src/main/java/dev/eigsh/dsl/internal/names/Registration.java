package dev.eigsh.dsl.internal.names;

import groovy.lang.GroovySystem;
import groovy.lang.MetaMethod;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.codehaus.groovy.reflection.CachedClass;
import org.codehaus.groovy.reflection.ClassInfo;
import org.codehaus.groovy.runtime.m12n.MetaInfExtensionModule;
import org.codehaus.groovy.runtime.metaclass.MetaClassRegistryImpl;

/**
 * Groovy reads the descriptors of extension modules once, from its own class loader, and a merged jar keeps only one of them.
 * This registers from a second copy what has been left out in either way.
 */
public final class Registration {

    private static boolean done;

    private Registration() {}

    public static synchronized void complete() {
        if (!done) {
            done = true;
            MetaClassRegistryImpl registry = (MetaClassRegistryImpl) GroovySystem.getMetaClassRegistry();
            ClassLoader loader = Registration.class.getClassLoader();
            for (String module : List.of("dsl", "commonsmath/dsl")) {
                Properties descriptor =
                        descriptor(loader, "META-INF/eigsh/" + module + "/org.codehaus.groovy.runtime.ExtensionModule");
                if (!descriptor.isEmpty() && !isRegistered(registry, descriptor, loader)) {
                    // Groovy passes over a name that it knows, and another plugin may have brought its own copy of
                    // eigsh.
                    descriptor.setProperty(
                            "moduleName", descriptor.getProperty("moduleName") + "@" + System.identityHashCode(loader));
                    Map<CachedClass, List<MetaMethod>> methods = new HashMap<>();
                    registry.registerExtensionModuleFromProperties(descriptor, loader, methods);
                    addToClasses(methods);
                }
            }
        }
    }

    private static Properties descriptor(ClassLoader loader, String name) {
        Properties descriptor = new Properties();
        try (InputStream in = loader.getResourceAsStream(name)) {
            if (in != null) {
                descriptor.load(in);
            }
            return descriptor;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean isRegistered(MetaClassRegistryImpl registry, Properties descriptor, ClassLoader loader) {
        String first =
                descriptor.getProperty("extensionClasses").split(",", 2)[0].strip();
        return registry.getModuleRegistry().getModules().stream()
                .anyMatch(module -> module instanceof MetaInfExtensionModule known
                        && known.getInstanceMethodsExtensionClasses().stream()
                                .anyMatch(
                                        type -> type.getName().equals(first) && loader.equals(type.getClassLoader())));
    }

    /** A metaclass that exists already has copied the methods of its supertypes, so those of subtypes are renewed too. */
    private static void addToClasses(Map<CachedClass, List<MetaMethod>> methods) {
        methods.forEach(CachedClass::addNewMopMethods);
        for (ClassInfo info : ClassInfo.getAllClassInfo()) {
            Class<?> type = info.getTheClass();
            if (type != null
                    && info.getStrongMetaClass() == null
                    && methods.keySet().stream().anyMatch(extended -> extended.isAssignableFrom(type))) {
                GroovySystem.getMetaClassRegistry().removeMetaClass(type);
            }
        }
    }
}
