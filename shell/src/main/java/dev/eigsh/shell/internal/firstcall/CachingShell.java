package dev.eigsh.shell.internal.firstcall;

import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** Runs a script as {@link GroovyShell} does, but from the {@link ScriptCache} where its text alone decides its classes. */
public final class CachingShell {
    /** What reads files, or runs code, while a script is compiled. */
    private static final Pattern ACTS_WHEN_COMPILED = Pattern.compile("Grab|ASTTest|extensions");

    private final ClassLoader parent;
    private final Binding variables;
    private final CompilerConfiguration configuration;

    public CachingShell(ClassLoader parent, Binding variables, CompilerConfiguration configuration) {
        this.parent = parent;
        this.variables = variables;
        this.configuration = configuration;
    }

    /** The unit is a file name, as "Name.groovy". */
    public void run(String code, String unit, List<String> arguments) throws ClassNotFoundException {
        boolean selfContained = parent.equals(CachingShell.class.getClassLoader())
                && !ACTS_WHEN_COMPILED.matcher(code).find();
        ScriptCache cache = selfContained ? ScriptCache.configured().orElse(null) : null;
        Class<?> script = cache == null ? null : scriptClass(cache, code, unit);
        HeadStart.await();
        if (script == null) {
            new GroovyShell(parent, variables, configuration).run(code, unit, arguments);
        } else {
            variables.setProperty("args", arguments.toArray(String[]::new));
            InvokerHelper.createScript(script, variables).run();
        }
    }

    /** Gives null for a file of classes alone, which Groovy has its own ways to run. */
    private @Nullable Class<?> scriptClass(ScriptCache cache, String code, String unit) throws ClassNotFoundException {
        String name = unit.substring(0, unit.indexOf('.'));
        Map<String, byte[]> known = cache.find(code);
        if (known.containsKey(name)) {
            return new KnownClasses(parent, configuration, known).loadClass(name, false, true);
        }
        Map<String, byte[]> compiled = new HashMap<>();
        configuration.setBytecodePostprocessor((type, bytes) -> {
            compiled.put(type, bytes);
            return bytes;
        });
        Class<?> main = new GroovyClassLoader(parent, configuration)
                .parseClass(new GroovyCodeSource(code, unit, GroovyShell.DEFAULT_CODE_BASE), false);
        configuration.setBytecodePostprocessor(null);
        if (main == null || !Script.class.isAssignableFrom(main)) {
            return null;
        }
        if (main.getName().equals(name)) {
            cache.keep(code, compiled);
        }
        return main;
    }

    private static final class KnownClasses extends GroovyClassLoader {
        private final Map<String, byte[]> classes;

        KnownClasses(ClassLoader parent, CompilerConfiguration configuration, Map<String, byte[]> classes) {
            super(parent, configuration);
            this.classes = classes;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
