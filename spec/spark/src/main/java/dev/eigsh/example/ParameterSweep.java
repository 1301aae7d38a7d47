package dev.eigsh.example;

import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.Gallery;
import dev.eigsh.Matrix;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Solves A + g B for many gains g, one solve for each record, to see where a system loses its stability. */
public final class ParameterSweep {
    private ParameterSweep() {}

    /** One result for each gain, in their order. */
    public static List<Eigen> sweep(JavaSparkContext spark, Matrix a, Matrix b, List<Double> gains) {
        Broadcast<Matrix> system = spark.broadcast(a);
        Broadcast<Matrix> feedback = spark.broadcast(b);
        return spark.parallelize(gains)
                .map(gain -> system.value()
                        .plus(feedback.value().times(gain))
                        // Spark already keeps every core busy.
                        .eig(EigOptions.defaults().threads(1)))
                .collect();
    }

    /** Diffusion against growth: stable until the gain passes the slowest rate of decay. */
    public static void main(String[] arguments) {
        List<Double> gains =
                IntStream.rangeClosed(0, 10).mapToObj(i -> i / 5000.0).toList();
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("parameter sweep"))) {
            List<Eigen> results = sweep(spark, Gallery.laplacian(100).negate(), Matrix.identity(100), gains);
            for (int i = 0; i < gains.size(); i++) {
                double growth = results.get(i).values().getComplex(-1).re();
                System.out.println("gain " + gains.get(i) + (growth < 0 ? ": stable" : ": unstable"));
            }
        }
    }
}
