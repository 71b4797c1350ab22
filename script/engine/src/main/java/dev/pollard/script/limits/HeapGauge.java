package dev.pollard.script.limits;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's figures for the heap. Loading their beans takes time, so one is made only if needed.
 */
final class HeapGauge {
  private final List<MemoryPoolMXBean> pools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();
  private final @Nullable ThreadMXBean threads =
      ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
          ? bean
          : null;

  /**
   * Some collectors keep a third of the heap for young objects, and thrash once the rest is full.
   */
  private final long capacity =
      pools.stream()
          .filter(HeapGauge::holdsOldObjects)
          .mapToLong(pool -> pool.getUsage().getMax() / 7 * 8)
          .filter(bytes -> bytes > 0)
          .reduce(Runtime.getRuntime().maxMemory(), Math::min);

  /** All that is in use, garbage included. It needs no bean. */
  static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** A share of what the heap can hold for long, in bytes. */
  long percent(int share) {
    return capacity / 100 * share;
  }

  /** What is in use, apart from the young objects that no collection has looked at yet. */
  long survivors() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : pools) {
      MemoryUsage usage = holdsOldObjects(pool) ? pool.getUsage() : pool.getCollectionUsage();
      bytes += usage == null ? 0 : usage.getUsed();
    }
    return bytes;
  }

  /** What a thread has allocated in its life, or -1 if the JVM does not say. */
  long allocatedBy(long threadId) {
    return threads == null ? -1 : threads.getThreadAllocatedBytes(threadId);
  }

  private static boolean holdsOldObjects(MemoryPoolMXBean pool) {
    return pool.isUsageThresholdSupported();
  }
}
