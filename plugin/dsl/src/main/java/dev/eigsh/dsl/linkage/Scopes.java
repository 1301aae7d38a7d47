package dev.eigsh.dsl.linkage;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.spi.SharedFunctions;
import groovy.lang.Binding;
import groovy.lang.Closure;
import groovy.lang.GroovyObject;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MetaClass;
import groovy.lang.MetaClassImpl;
import groovy.lang.MetaProperty;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import groovy.util.Expando;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.codehaus.groovy.reflection.ClassInfo;
import org.codehaus.groovy.runtime.GroovyCategorySupport;
import org.codehaus.groovy.runtime.HandleMetaClass;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter;
import org.jspecify.annotations.Nullable;

/** Looks for a name wherever Groovy's dispatch would. A wrong yes costs only time, and the usual no must be cheap. */
final class Scopes {
    /** Their {@code invokeMethod} finds nothing that this class does not look for. */
    private static final Set<Class<?>> PLAIN_DISPATCH =
            Set.of(GroovyObject.class, GroovyObjectSupport.class, Script.class);

    /** For each name, whether a class has nothing to do with it. Only JDK types are kept, so no class loader is held. */
    private static final ClassValue<Map<String, Boolean>> FOREIGN_NAMES = new ClassValue<>() {
        @Override
        protected Map<String, Boolean> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Scopes() {}

    @SuppressWarnings("ReferenceEquality") // the default delegate is the owner itself
    static boolean mayAnswer(@Nullable Object scope, String name) {
        if (scope instanceof Closure<?> closure) {
            Object delegate = closure.getDelegate();
            return mayAnswer(closure.getOwner(), name)
                    || (delegate != closure.getOwner() && delegate != closure && mayAnswer(delegate, name));
        }
        return scope != null
                && (holdsFunction(scope, name) || hasMember(scope, name) || isAddedFromOutside(scope, name));
    }

    /** Whether a variable, an entry or a property has this name. */
    @SuppressWarnings("ReferenceEquality")
    static boolean holds(@Nullable Object scope, String name) {
        if (scope instanceof Closure<?> closure) {
            Object delegate = closure.getDelegate();
            return holds(closure.getOwner(), name)
                    || (delegate != closure.getOwner() && delegate != closure && holds(delegate, name));
        }
        if (scope instanceof Script script
                && script.getBinding() != null
                && script.getBinding().hasVariable(name)) {
            return true;
        }
        Object entries = scope instanceof Expando expando ? expando.getProperties() : scope;
        if (entries instanceof Map<?, ?> map) {
            return map.keySet().stream().anyMatch(name::equals);
        }
        if (scope == null) {
            return false;
        }
        MetaClass meta = scope instanceof GroovyObject object
                ? object.getMetaClass()
                : InvokerHelper.getMetaClass(typeOf(scope));
        MetaProperty property = meta.getMetaProperty(name);
        return property == null ? answersMissing(meta, scope, name) : isReadable(property, scope);
    }

    private static boolean answersMissing(MetaClass meta, Object scope, String name) {
        try {
            boolean mayAnswer = scope instanceof GroovyObject
                    && !meta.respondsTo(scope, "propertyMissing").isEmpty();
            return mayAnswer && InvokerHelper.getProperty(scope, name) != null;
        } catch (GroovyRuntimeException refusal) {
            if (ScriptBytecodeAdapter.unwrap(refusal) instanceof MissingPropertyException) {
                return false;
            }
            throw refusal;
        }
    }

    private static boolean holdsFunction(Object scope, String name) {
        if (scope instanceof SharedFunctions shared && shared.sharesFunction(name)) {
            return true;
        }
        if (scope instanceof Script script) {
            Binding variables = script.getBinding();
            return variables != null && variables.hasVariable(name) && isCallable(variables.getVariable(name));
        }
        // By its entries, because a sorted map refuses to look up a key of another type.
        return scope instanceof Map<?, ?> map
                && map.entrySet().stream()
                        .anyMatch(entry -> name.equals(entry.getKey()) && isCallable(entry.getValue()));
    }

    private static boolean hasMember(Object scope, String name) {
        Class<?> type = typeOf(scope);
        MetaClass meta =
                scope instanceof GroovyObject object ? object.getMetaClass() : InvokerHelper.getMetaClass(type);
        if (meta instanceof HandleMetaClass handle) {
            meta = handle.getAdaptee();
        }
        if (meta.getClass() != MetaClassImpl.class) {
            return true;
        }
        Map<String, Boolean> foreign = FOREIGN_NAMES.get(type);
        if (foreign.containsKey(name) && foreign.get(name)) {
            return false;
        }
        boolean method = !meta.respondsTo(scope, name).isEmpty() || takesAnyName(type, meta);
        MetaProperty property = meta.getMetaProperty(name);
        foreign.put(name, !method && property == null);
        return method || (property != null && isReadable(property, scope) && isCallable(property.getProperty(scope)));
    }

    private static boolean isReadable(MetaProperty property, Object scope) {
        return !(scope instanceof Class) || Modifier.isStatic(property.getModifiers());
    }

    private static boolean takesAnyName(Class<?> type, MetaClass meta) {
        return meta.getMethods().stream().anyMatch(method -> method.getName().endsWith("methodMissing"))
                || (!SharedFunctions.class.isAssignableFrom(type)
                        && Arrays.stream(type.getMethods()).anyMatch(Scopes::isOwnDispatch));
    }

    private static boolean isOwnDispatch(Method method) {
        return method.getName().equals("invokeMethod") && !PLAIN_DISPATCH.contains(method.getDeclaringClass());
    }

    /** By a category, or as in {@code Object.metaClass.name = { }}. */
    private static boolean isAddedFromOutside(Object scope, String name) {
        for (Class<?> type = typeOf(scope).getSuperclass(); type != null; type = type.getSuperclass()) {
            MetaClass changed = ClassInfo.getClassInfo(type).getStrongMetaClass();
            if (changed != null && !changed.respondsTo(scope, name).isEmpty()) {
                return true;
            }
        }
        return GroovyCategorySupport.hasCategoryInCurrentThread();
    }

    private static Class<?> typeOf(Object scope) {
        return scope instanceof Class<?> type ? type : scope.getClass();
    }

    /** A matrix has a {@code call} only to explain that it is no function. */
    private static boolean isCallable(@Nullable Object value) {
        return value instanceof Closure
                || (value != null
                        && !(value instanceof Matrix)
                        && !InvokerHelper.getMetaClass(value)
                                .respondsTo(value, "call")
                                .isEmpty());
    }
}
