package consumer;

import dev.eigsh.Eigen;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import java.util.Random;

/** An application on the module path, with a matrix large enough for the vector kernel. */
public final class Modular {
    private static final int ORDER = 200;

    public static void main(String[] arguments) {
        assert "dev.eigsh".equals(Matrix.class.getModule().getName()) : Matrix.class.getModule();

        Random random = new Random(1);
        double[][] rows = new double[ORDER][];
        for (int i = 0; i < ORDER; i++) {
            rows[i] = random.doubles(ORDER).toArray();
        }
        Eigen e = Matrix.of(rows).eig();

        assert e.residual() < 1e-13 : e.residual();
        System.out.println("Kernel on the module path: " + Engine.kernel());
    }
}
