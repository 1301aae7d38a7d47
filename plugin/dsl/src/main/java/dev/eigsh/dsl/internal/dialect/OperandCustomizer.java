package dev.eigsh.dsl.internal.dialect;

import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Applies its rewrite last of all, when it is known which code is compiled statically. */
public final class OperandCustomizer extends CompilationCustomizer {
    public OperandCustomizer() {
        super(CompilePhase.INSTRUCTION_SELECTION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        new OperandRewrite(type, source).visitClass(type);
    }
}
