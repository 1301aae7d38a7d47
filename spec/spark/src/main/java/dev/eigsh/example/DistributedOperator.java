package dev.eigsh.example;

import dev.eigsh.Matrix;
import dev.eigsh.array.Assembly;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * A matrix that stays in a distributed collection, as slabs of its rows. Each product sends one vector out and brings one
 * back, so the driver needs room only for the vectors of the iteration.
 */
public final class DistributedOperator implements LinearOperator {

    /** Some adjacent rows of the matrix, with all its columns. */
    public record Slab(int firstRow, SparseMatrix rows) implements Serializable {}

    private final JavaSparkContext spark;
    private final JavaRDD<Slab> slabs;
    private final int order;
    private final boolean symmetric;

    /** The slabs are cached, and have each row of a square matrix once. */
    public DistributedOperator(JavaSparkContext spark, JavaRDD<Slab> slabs, boolean symmetric) {
        this.spark = spark;
        this.slabs = slabs.cache();
        this.order = slabs.map(slab -> slab.rows().rows()).reduce(Integer::sum);
        this.symmetric = symmetric;
    }

    @Override
    public int rows() {
        return order;
    }

    @Override
    public int cols() {
        return order;
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public Matrix times(Matrix x) {
        Broadcast<Matrix> vector = spark.broadcast(x);
        try {
            // Each row is summed in one place, so the bits do not depend on how the slabs are spread.
            Map<Integer, Matrix> parts = slabs.mapToPair(
                            slab -> new Tuple2<>(slab.firstRow(), slab.rows().times(vector.value())))
                    .collectAsMap();
            return Assembly.vstack(new TreeMap<>(parts).values().toArray(Matrix[]::new));
        } finally {
            vector.destroy();
        }
    }
}
