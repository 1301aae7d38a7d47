package dev.eigsh.dsl.internal.names;

import java.util.Collection;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.transform.ASTTransformation;
import org.codehaus.groovy.transform.GroovyASTTransformation;

/**
 * Groovy binds a call to a star import before it asks variables, delegates and later imports. This undoes that for the
 * functions that give way. It is global, since a plain host has no customizer, so every compilation in the JVM runs it.
 */
@GroovyASTTransformation(phase = CompilePhase.CANONICALIZATION)
public final class GiveWayTransformation implements ASTTransformation {
    /** By name, so that a program without the import loads nothing more. */
    static final String FUNCTIONS = "dev.eigsh.dsl.Eigsh";

    @Override
    public void visit(ASTNode[] nodes, SourceUnit source) {
        if (source.getAST() == null
                || source.getAST().getNodeMetaData(GiveWayTransformation.class) != null
                || !importsFunctions(source)) {
            return;
        }
        source.getAST().setNodeMetaData(GiveWayTransformation.class, true);
        for (ClassNode type : source.getAST().getClasses()) {
            if (CapturedCalls.occurIn(type, source)) {
                new GiveWayRewrite(type, source).visitClass(type);
            }
            StorageRewrite.apply(type, source);
        }
    }

    /** For a host in which Groovy does not find the global transformation, as in a merged jar. */
    public static CompilationCustomizer asCustomizer() {
        return new CompilationCustomizer(CompilePhase.CANONICALIZATION) {
            @Override
            public void call(SourceUnit source, GeneratorContext generator, ClassNode type) {
                new GiveWayTransformation().visit(new ASTNode[0], source);
            }
        };
    }

    private static boolean importsFunctions(SourceUnit source) {
        ModuleNode module = source.getAST();
        return Stream.of(
                        module.getStaticStarImports().values(),
                        module.getStaticImports().values(),
                        module.getImports())
                .flatMap(Collection::stream)
                .anyMatch(imported -> FUNCTIONS.equals(imported.getClassName()));
    }
}
