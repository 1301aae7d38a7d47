package dev.eigsh.dsl.internal.dialect;

import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Applies the rewrite straight after parsing, so that type checking and constant folding see only its result. */
public final class FloatingPointCustomizer extends CompilationCustomizer {
    public FloatingPointCustomizer() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        new FloatingPointRewrite(source).visitClass(type);
    }
}
