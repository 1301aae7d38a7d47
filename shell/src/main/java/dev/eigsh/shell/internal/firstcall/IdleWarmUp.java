package dev.eigsh.shell.internal.firstcall;
import java.util.function.BooleanSupplier;
import dev.eigsh.CancelledException;
import dev.eigsh.EigshException;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.Observer;
import java.util.function.Supplier;

import java.util.concurrent.locks.LockSupport;
/** Solves while the prompt waits for the user, so that the JIT has compiled the solvers when the first real problem comes. */
public final class IdleWarmUp implements AutoCloseable {
/** From small to large: the small ones reach every method soon, and the large ones take the branches that real work takes. */
private static final int[] ORDERS = {100, 200, 200, 300, 300, 200, 500, 200, 700, 300, 200};

/** In a smaller heap, the rehearsal could take memory that the user's first input needs. */
private static final long LEAST_HEAP = 256L << 20;

private static final long POLL_NANOS = 20_000_000;

private final Thread thread = new Thread(this::rehearse, "eigsh-idle");
private final BooleanSupplier ready;
private boolean started;
private volatile boolean idle;
private volatile boolean closed;

/** Nothing is solved before {@code ready} holds. */
public IdleWarmUp(BooleanSupplier ready) { this.ready = ready; thread.setDaemon(true); }

/** Goes on with what is left to rehearse while this input is awaited, and stops at the solver's next checkpoint. */
public <T> T during(Supplier<T> input) {
idle = true;
if (!started && Runtime.getRuntime().maxMemory() >= LEAST_HEAP) { started = true; thread.start(); }
try { return input.get(); } finally { idle = false; }
}

private void rehearse() {
Observer stopper = new Observer() {
@Override public boolean isCancelled() { return !idle; }
@Override public void warning(String message) {}
};
try {
for (int n : ORDERS) {
Matrix a = whenIdle(stopper, () -> Matrix.randn(n, n, n));
whenIdle(stopper, a::eig);
whenIdle(stopper, () -> a.plus(a.transpose()).eig());
whenIdle(stopper, a::svd);
}
} catch (EigshException | OutOfMemoryError closedOrCrowdedOut) {
// The user's matrices come first.
}
}

private <T> T whenIdle(Observer stopper, Supplier<T> work) {
while (!closed) {
if (idle && ready.getAsBoolean()) {
// Two threads take every path that more would.
Engine engine = Engine.current().threads(Math.min(2, Engine.current().threads()));
try { return engine.observer(stopper).call(work); } catch (CancelledException workHasCome) { continue; }
}
LockSupport.parkNanos(POLL_NANOS);
}
throw new CancelledException("The prompt has been closed.");
}

@Override public void close() { closed = true; }
}
