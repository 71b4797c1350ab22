package dev.pollard.perf;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The base of the growth benchmarks. With default flags the heap grows during a run, and the first
 * touch of each new page can cost more than the work measured. So before each iteration the young
 * generation is filled once.
 */
@State(Scope.Thread)
public abstract class WarmHeap {
  @Setup(Level.Iteration)
  public void touchYoungGeneration(Blackhole sink) {
    long before = collections();
    while (collections() == before) {
      sink.consume(new byte[256 * 1024]);
    }
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }
}
