package dev.eigsh.dsl;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.dialect.FloatingPointCustomizer;
import dev.eigsh.dsl.internal.dialect.OperandCustomizer;
import dev.eigsh.dsl.internal.names.GiveWayTransformation;
import dev.eigsh.dsl.internal.names.Registration;
import dev.eigsh.sparse.SparseMatrix;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;

/**
 * The language of the eigsh shell, for any Groovy host.
 *
 * <p>Code compiled in the dialect has the functions of {@link Eigsh} and the types of {@code dev.eigsh} without
 * imports, and computes in double precision where Groovy would use {@code BigDecimal}: {@code 0.1} and {@code 1/3} are
 * doubles, and a power of a double stays a double. A complex number without an imaginary part equals its real part,
 * {@code v[[2, 0]]} picks two entries, and likely slips such as {@code 2^10} give a warning. All other code in the JVM is unaffected.
 *
 * <pre>{@code
 * GroovyShell shell = new GroovyShell(Dialect.install(new CompilerConfiguration()));
 * shell.evaluate("matrix([[1/3, 1], [1, 0]]).eigvals()");
 * }</pre>
 */
public final class Dialect {
    private Dialect() {}

    /** Adds the dialect to a configuration, and returns that configuration. */
    public static CompilerConfiguration install(CompilerConfiguration configuration) {
        Registration.complete();
        ImportCustomizer imports = new ImportCustomizer()
                .addStaticStars(Eigsh.class.getName())
                .addStarImports(Matrix.class.getPackageName(), SparseMatrix.class.getPackageName());
        return configuration.addCompilationCustomizers(
                imports, new FloatingPointCustomizer(), new OperandCustomizer(), GiveWayTransformation.asCustomizer());
    }
}
