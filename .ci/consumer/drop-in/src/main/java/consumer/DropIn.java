package consumer;

import dev.eigsh.commonsmath.QrEigenDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Commons Math code with its one line changed. */
public final class DropIn {
    public static void main(String[] arguments) {
        assert ClassLoader.getSystemResource("groovy/lang/GroovyObject.class") == null : "Groovy came along";

        RealMatrix a = MatrixUtils.createRealMatrix(new double[][] {{2, 1}, {1, 2}});
        EigenDecomposition e = new QrEigenDecomposition(a);

        assert Math.abs(e.getRealEigenvalue(0) - 3) < 1e-14 : e.getD();
        assert Math.abs(e.getRealEigenvalue(1) - 1) < 1e-14 : e.getD();
        assert e.getV().multiply(e.getD()).multiply(e.getVT()).subtract(a).getNorm() < 1e-14 : e.getV();
    }
}
