package dev.pollard.perf;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures the heap that parsed pages keep. */
final class Heap {
  private static final int ROUNDS = 5;

  private Heap() {}

  static Estimate kept(List<String> pages, Function<String, Object> parse) {
    // A first round fills the tables that serve all documents, which are not the pages' own.
    keptOnce(pages, parse);
    DoubleSummaryStatistics kept =
        IntStream.range(0, ROUNDS).mapToDouble(round -> keptOnce(pages, parse)).summaryStatistics();
    return new Estimate(kept.getAverage(), (kept.getMax() - kept.getMin()) / 2);
  }

  private static double keptOnce(List<String> pages, Function<String, Object> parse) {
    long before = used();
    // Each tree gets an input of its own, so that one which holds on to its input pays for it.
    List<Object> trees =
        pages.stream().map(page -> parse.apply(String.valueOf(page.toCharArray()))).toList();
    try {
      return (double) (used() - before);
    } finally {
      Reference.reachabilityFence(trees);
    }
  }

  private static long used() {
    ManagementFactory.getMemoryMXBean().gc();
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
