package dev.eigsh.shell.internal.repl;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.ModuleNode;

/** The import statements of one input. */
record Imports(List<ImportNode> statements) {
    static final Imports NONE = new Imports(List.of());

    /** Those that the user typed: the dialect's have no line. */
    static Imports writtenIn(ModuleNode module) {
        return new Imports(Stream.of(
                        module.getImports(),
                        module.getStarImports(),
                        module.getStaticImports().values(),
                        module.getStaticStarImports().values())
                .flatMap(Collection::stream)
                .filter(statement -> statement.getLineNumber() > 0)
                .toList());
    }

    void addTo(ModuleNode module) {
        for (ImportNode statement : statements) {
            if (statement.isStatic() && statement.isStar()) {
                module.addStaticStarImport(statement.getClassName(), statement.getType());
            } else if (statement.isStar()) {
                module.addStarImport(statement.getPackageName());
            } else if (statement.isStatic()) {
                module.addStaticImport(statement.getType(), statement.getFieldName(), statement.getAlias());
            } else if (module.getImport(statement.getAlias()) == null) {
                module.addImport(statement.getAlias(), statement.getType());
            }
        }
    }
}
