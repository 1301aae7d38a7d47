package dev.eigsh.dsl.internal.names;

import java.lang.reflect.Modifier;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.FieldNode;
import org.codehaus.groovy.transform.trait.Traits;

/** The methods and callable fields that code in a class can name without a receiver, as the compiler knows them. */
record Members(ClassNode type, Reach reach) {
    enum Reach {
        STATIC,
        ALL
    }

    boolean include(String name) {
        ClassNode outer = type.getOuterClass();
        if (outer != null && Traits.isTrait(outer)) {
            return false; // a trait's helper class, whose methods have another signature than the trait's
        }
        FieldNode field = type.getField(name);
        Reach outward = Modifier.isStatic(type.getModifiers()) ? Reach.STATIC : reach;
        return type.getMethods(name).stream().anyMatch(method -> reach == Reach.ALL || method.isStatic())
                || (reach == Reach.ALL
                        && type.getAllInterfaces().stream()
                                .anyMatch(face -> !face.getMethods(name).isEmpty()))
                || (field != null && (reach == Reach.ALL || field.isStatic()) && isCallable(field.getType()))
                || (outer != null && new Members(outer, outward).include(name));
    }

    static boolean mayHoldFunction(FieldNode field) {
        return field.getType().equals(ClassHelper.OBJECT_TYPE) || isCallable(field.getType());
    }

    private static boolean isCallable(ClassNode type) {
        return !type.getMethods("call").isEmpty();
    }
}
