package dev.eigsh.shell.internal.repl;

import static org.codehaus.groovy.ast.tools.GeneralUtils.assignX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.castX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.defaultValueX;

import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.spi.FunctionCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Lets an input's variables, functions and imports outlive it, without ever evaluating it again. */
final class Definitions extends CompilationCustomizer {
    private final List<Imports> kept = new ArrayList<>();
    private List<String> functions = List.of();
    private List<String> classes = List.of();
    private Imports latest = Imports.NONE;
    private Set<String> earlierFunctions = Set.of();
    private List<Class<?>> earlierClasses = List.of();
    private boolean visited;

    Definitions() {
        super(CompilePhase.CONVERSION);
    }

    void begin(Set<String> earlierFunctions, List<Class<?>> earlierClasses) {
        this.earlierClasses = earlierClasses;
        this.earlierFunctions = earlierFunctions;
        functions = List.of();
        classes = List.of();
        latest = Imports.NONE;
        visited = false;
    }

    /** To be called once the input has compiled: an import that does not resolve must not spoil later inputs. */
    void keepImports() {
        kept.add(latest);
    }

    /** The names of the functions that the latest input defines. */
    List<String> functions() {
        return functions;
    }

    /** The names of the classes that the latest input defines. */
    List<String> classes() {
        return classes;
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        if (visited) {
            return;
        }
        visited = true;
        ModuleNode module = source.getAST();
        functions = module.getMethods().stream().map(MethodNode::getName).toList();
        classes = module.getClasses().stream()
                .filter(declared -> !declared.isScript() && declared.getOuterClass() == null)
                .map(ClassNode::getName)
                .toList();
        latest = Imports.writtenIn(module);
        kept.forEach(imports -> imports.addTo(module));
        // Imported by name, a user's class wins over one of eigsh's that has the same name.
        for (Class<?> earlier : earlierClasses) {
            if (!classes.contains(earlier.getName()) && module.getImport(earlier.getName()) == null) {
                module.addImport(earlier.getName(), ClassHelper.make(earlier));
            }
        }
        new FunctionCalls(source, Eigsh.class, earlierFunctions).redirect(module);
        for (Statement statement : module.getStatementBlock().getStatements()) {
            if (statement instanceof ExpressionStatement line
                    && line.getExpression() instanceof DeclarationExpression declaration) {
                line.setExpression(asAssignment(declaration));
            }
        }
    }

    /** An assignment to an undeclared name goes to the binding, which all inputs share. */
    private static Expression asAssignment(DeclarationExpression declaration) {
        Expression value = declaration.getRightExpression();
        Expression assignment;
        if (declaration.isMultipleAssignmentDeclaration()) {
            List<Expression> names = declaration.getTupleExpression().getExpressions().stream()
                    .map(variable -> undeclared((VariableExpression) variable))
                    .toList();
            assignment = assignX(new TupleExpression(names), value);
        } else {
            VariableExpression variable = declaration.getVariableExpression();
            ClassNode type = variable.getOriginType();
            value = value instanceof EmptyExpression ? defaultValueX(type) : value;
            assignment = assignX(undeclared(variable), variable.isDynamicTyped() ? value : castX(type, value));
        }
        assignment.setSourcePosition(declaration);
        return assignment;
    }

    private static Expression undeclared(VariableExpression variable) {
        Expression name = new VariableExpression(variable.getName());
        name.setSourcePosition(variable);
        return name;
    }
}
