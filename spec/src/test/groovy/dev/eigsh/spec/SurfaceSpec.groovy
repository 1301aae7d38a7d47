package dev.eigsh.spec

import com.tngtech.archunit.core.importer.ClassFileImporter
import dev.eigsh.Decomposition
import dev.eigsh.Iteration
import dev.eigsh.Matrix
import java.lang.reflect.Executable
import java.lang.reflect.Modifier
import spock.lang.Specification

/** What code in another package sees of the public types. */
class SurfaceSpec extends Specification {

    static final List<Class<?>> TYPES = new ClassFileImporter()
            .withImportOption { !it.contains('/internal/') && !it.contains('/eigsh/spec/') }
            .importPackages('dev.eigsh')*.reflect().findAll { isVisible(it) }

    def 'the types are found'() {
        expect:
        TYPES.containsAll(Matrix, Decomposition, Iteration)
    }

    def 'every public method can be called by reflection'() {
        expect:
        TYPES.collectMany { it.methods.toList() }.findAll { !isVisible(it.declaringClass) } == []
    }

    def 'no signature names a hidden type'() {
        expect:
        TYPES.collectMany { it.methods.toList() + it.constructors.toList() }.findAll { Executable member ->
            member.toGenericString().contains('.internal.') ||
                    !(member.parameterTypes.toList() + member.annotatedReturnType.type)
                            .every { !(it instanceof Class) || isVisible(it) }
        } == []
    }

    def 'the type that a compiler infers for a mix of results is public'() {
        expect:
        TYPES.findAll { Decomposition.isAssignableFrom(it) && it.superclass && !isVisible(it.superclass) } == []
    }

    private static boolean isVisible(Class<?> type) {
        Modifier.isPublic(type.modifiers) && (type.enclosingClass == null || isVisible(type.enclosingClass))
    }

}
