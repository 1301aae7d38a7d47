package dev.eigsh.bench;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** The best warm time of each job. Jobs take turns, so that a change in the machine's speed hits all of them. */
final class Stopwatch {
    /** A shared machine is slow for seconds on end, so many short turns are fairer than a few long ones. */
    private static final int MOST_ROUNDS = 8;

    private static final int LEAST_ROUNDS = 3;
    private static final double TURN_MILLIS = 200;

    /** Beyond the least rounds, jobs go on only while the slowest would take no longer than this in all. */
    private static final double ENOUGH_MILLIS = 5000;

    /** A job this slow is warm within its first run, and gets no more turns. */
    private static final double SLOW_MILLIS = 6000;

    /** OpenBLAS's threads spin for a while after a call, which would rob the next contender of a core. */
    private static final long REST_NANOS = 150_000_000;

    /** A run this much faster than all before it shows that the JIT is still at work, and the turn goes on. */
    private static final double STILL_WARMING = 0.95;

    private Stopwatch() {}

    static double[] best(Job<?>... jobs) {
        double[] best = new double[jobs.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int round = 0;
                round < LEAST_ROUNDS
                        || (round < MOST_ROUNDS
                                && round * Arrays.stream(best).max().orElse(0) < ENOUGH_MILLIS);
                round++) {
            for (int i = 0; i < jobs.length; i++) {
                if (round == 0 || best[i] < SLOW_MILLIS) {
                    best[i] = Math.min(best[i], turn(jobs[i], round == 0));
                }
            }
        }
        return best;
    }

    private static double turn(Job<?> job, boolean first) {
        LockSupport.parkNanos(REST_NANOS);
        double best = job.time(first);
        boolean improving = best < SLOW_MILLIS;
        for (double spent = best; spent < TURN_MILLIS || improving; ) {
            double time = job.time(false);
            improving = time < STILL_WARMING * best;
            best = Math.min(best, time);
            spent += time;
        }
        return best;
    }
}
