package consumer;

import dev.eigsh.dsl.Dialect;
import groovy.lang.GroovyShell;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.codehaus.groovy.control.CompilerConfiguration;

/** Uses the operators of both extension modules, through the way in that its argument names. */
public final class Embedded {
    private static final String SCRIPT = """
            R = matrix('2 1; 1 2') as org.apache.commons.math3.linear.RealMatrix
            (2 * eye(2) * R).eig(sort: 'descending').values[0] + R.det() + (1 + 2.i).im
            """;

    public static void main(String[] arguments) throws ScriptException {
        ClassLoader loader = Embedded.class.getClassLoader();
        Object result = arguments[0].equals("engine")
                ? new ScriptEngineManager(loader).getEngineByName("eigsh").eval(SCRIPT)
                : new GroovyShell(loader, Dialect.install(new CompilerConfiguration())).evaluate(SCRIPT);
        System.out.println(Math.round((Double) result));
    }
}
