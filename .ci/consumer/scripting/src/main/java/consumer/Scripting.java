package consumer;

import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** A host that reaches the matrix language through JSR-223 alone. */
public final class Scripting {
    public static void main(String[] arguments) throws ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("eigsh");
        assert engine != null : "no engine is named eigsh";

        engine.put("rows", new double[][] {{2, 1}, {1, 2}});
        double largest = (Double) engine.eval("matrix(rows).eig(sort: 'descending').values[0]");

        assert Math.abs(largest - 3) < 1e-14 : largest;
    }
}
