package dev.pollard.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs one job on many threads, which start at the same moment. */
final class Threads {
  private static final int COUNT = 8;

  interface Job {
    void run(int thread) throws Exception;
  }

  private Threads() {}

  /** Returns when all have finished, and throws if any did. */
  static void runTogether(Job job) throws Exception {
    CyclicBarrier start = new CyclicBarrier(COUNT);
    List<Callable<Void>> calls = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      int thread = i;
      calls.add(
          () -> {
            start.await();
            job.run(thread);
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(COUNT);
    try {
      for (Future<Void> outcome : pool.invokeAll(calls)) {
        outcome.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
