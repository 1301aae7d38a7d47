package consumer;

import dev.eigsh.Eigen;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** An application on the module path. It prints the name of the kernel, once it has seen that kernel at work. */
public final class Modular {
    private static final int ORDER = 200;
    private static final Duration TIME_TO_COMPILE = Duration.ofMinutes(2);

    public static void main(String[] arguments) throws Exception {
        Module engine = Matrix.class.getModule();
        assert "dev.eigsh".equals(engine.getName()) : engine;
        List<String> exported = engine.getDescriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(Object::toString)
                .sorted()
                .toList();
        assert exported.equals(List.of("dev.eigsh", "dev.eigsh.array", "dev.eigsh.sparse", "dev.eigsh.svd")) : exported;

        if (Arrays.asList(arguments).contains("load-vector-module")) {
            // As the shell does, to avoid the JVM's warning.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        }

        Random random = new Random(1);
        double[][] rows = new double[ORDER][];
        Arrays.setAll(rows, i -> random.doubles(ORDER).toArray());
        Matrix a = Matrix.of(rows);
        Eigen e = (Eigen) throughSerialization(a.eig());
        assert e.residual() < 1e-13 : e.residual();

        if (Engine.kernel().startsWith("Vector")) {
            awaitVectorKernel(a);
        }
        System.out.println(Engine.kernel());
    }

    private static Object throughSerialization(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    /** The plain kernel stands in with the same bits, so only a thread's stack shows which of the two is at work. */
    private static void awaitVectorKernel(Matrix a) throws InterruptedException {
        Thread worker = new Thread(() -> {
            while (true) {
                Engine.current().threads(1).call(() -> a.times(a));
            }
        });
        worker.setDaemon(true);
        worker.start();
        Instant deadline = Instant.now().plus(TIME_TO_COMPILE);
        while (Arrays.stream(worker.getStackTrace()).noneMatch(at -> at.getClassName().endsWith(".VectorKernel"))) {
            assert Instant.now().isBefore(deadline) : Engine.kernel() + " is named, but does not run";
            Thread.sleep(10);
        }
    }
}
