package org.proxlab.linear.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Loops over the indices from 0 to size - 1, in chunks that the caller shares with the common pool. The chunks depend
 * on the size and the chunk length alone, and sums are added in their order, so no result depends on the number of
 * threads. The caller takes every chunk that no other thread has begun: a busy pool delays nothing, and loops may nest.
 *
 * <p>Waking a thread takes some tens of microseconds, so a chunk should take about as long. A loop of one chunk is a
 * plain call.
 */
public final class Parallel {
    /** The chunk length for a few operations on each entry of a vector. */
    public static final int ENTRIES = 1 << 16;

    private static final int HELPERS = Math.min(
            ForkJoinPool.getCommonPoolParallelism(), Runtime.getRuntime().availableProcessors() - 1);

    /** Work on the indices from {@code from} to {@code to - 1}, which writes nothing that another chunk touches. */
    @FunctionalInterface
    public interface Chunk {
        void run(int from, int to);
    }

    /** The same, with a part of a sum as its result. */
    @FunctionalInterface
    public interface PartialSum {
        double over(int from, int to);
    }

    private Parallel() {}

    /** Runs every chunk, and then throws what the first one that failed has thrown. */
    public static void forEach(int size, int chunkLength, Chunk chunk) {
        if (size <= chunkLength) {
            chunk.run(0, size);
        } else {
            new Loop(size, chunkLength, chunk).complete();
        }
    }

    /** Returns the sum of the chunks' results, added from the first to the last. */
    public static double sum(int size, int chunkLength, PartialSum part) {
        if (size <= chunkLength) {
            return part.over(0, size);
        }
        double[] parts = new double[chunks(size, chunkLength)];
        forEach(size, chunkLength, (from, to) -> parts[from / chunkLength] = part.over(from, to));
        double sum = 0;
        for (double value : parts) {
            sum += value;
        }
        return sum;
    }

    private static int chunks(int size, int chunkLength) {
        return (size - 1) / chunkLength + 1;
    }

    private record Failure(int chunk, Throwable cause) {}

    /** The caller works from the front and the helpers from the back, so each core tends to meet the same data again. */
    private static final class Loop {
        private static final int SPINS_BEFORE_YIELDING = 2_000;
        private static final long LEAST_DELAY_NANOS = 500_000;
        private static final long LONGEST_PAUSE_NANOS = 1_000_000_000;

        /** A pause is this many times the delay that caused it, which bounds the share of time lost to delays. */
        private static final int PAUSE_FACTOR = 30;

        private static volatile long aloneUntil = System.nanoTime();

        private final int size;
        private final int chunkLength;
        private final Chunk chunk;
        private final AtomicInteger unclaimed;
        private final AtomicInteger unfinished;
        private final AtomicInteger back;
        private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

        Loop(int size, int chunkLength, Chunk chunk) {
            this.size = size;
            this.chunkLength = chunkLength;
            this.chunk = chunk;
            int chunks = chunks(size, chunkLength);
            unclaimed = new AtomicInteger(chunks);
            unfinished = new AtomicInteger(chunks);
            back = new AtomicInteger(chunks);
        }

        // A helper that has lost its core needs the caller to give way, and parking would outlast a chunk.
        @SuppressWarnings("ThreadPriorityCheck")
        void complete() {
            long started = System.nanoTime();
            int wanted = started - aloneUntil < 0 ? 0 : Math.min(HELPERS, unclaimed.get() - 1);
            for (; wanted > 0 && poolKeepsUp(); wanted--) {
                ForkJoinPool.commonPool().execute(this::help);
            }
            for (int front = 0; unclaimed.decrementAndGet() >= 0; front++) {
                run(front);
            }
            long worked = System.nanoTime();
            for (long spins = 0; unfinished.get() > 0; spins++) {
                if (spins < SPINS_BEFORE_YIELDING) {
                    Thread.onSpinWait();
                } else {
                    Thread.yield();
                }
            }
            pauseSharingIfDelayed(started, worked);
            Failure first = failure.get();
            if (first != null) {
                if (first.cause() instanceof Error error) {
                    throw error;
                }
                throw first.cause() instanceof RuntimeException unchecked
                        ? unchecked
                        : new IllegalStateException(first.cause());
            }
        }

        /** On a busy machine a helper can lose its core in mid-chunk, and the wait then costs many whole loops. */
        private static void pauseSharingIfDelayed(long started, long worked) {
            long now = System.nanoTime();
            if (now - worked > 2 * (worked - started) + LEAST_DELAY_NANOS) {
                aloneUntil = now + Math.min(LONGEST_PAUSE_NANOS, PAUSE_FACTOR * (now - worked));
            }
        }

        /** Without this, requests would pile up for as long as the pool is busy with other work. */
        private static boolean poolKeepsUp() {
            return ForkJoinPool.commonPool().getQueuedSubmissionCount() < 2 * HELPERS;
        }

        private void help() {
            while (unclaimed.decrementAndGet() >= 0) {
                run(back.decrementAndGet());
            }
        }

        private void run(int index) {
            int from = index * chunkLength;
            try {
                chunk.run(from, from + Math.min(chunkLength, size - from));
            } catch (Throwable thrown) {
                failure.updateAndGet(old -> old != null && old.chunk() < index ? old : new Failure(index, thrown));
            } finally {
                unfinished.decrementAndGet();
            }
        }
    }
}
