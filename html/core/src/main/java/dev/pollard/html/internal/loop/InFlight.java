package dev.pollard.html.internal.loop;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Work on other threads whose results an event loop waits for. */
final class InFlight {
  /** One piece of work, and the task that takes its result. */
  static final class Work {
    final TaskOwner owner;
    final String description;
    final CompletableFuture<?> future;
    final Runnable completion;

    Work(TaskOwner owner, String description, CompletableFuture<?> future, Runnable completion) {
      this.owner = owner;
      this.description = description;
      this.future = future;
      this.completion = completion;
    }
  }

  private final Set<Work> started = new LinkedHashSet<>();

  /** The only state that other threads touch. */
  private final BlockingQueue<Work> finished = new LinkedBlockingQueue<>();

  void add(Work work) {
    started.add(work);
    var unused = work.future.whenComplete((value, failure) -> finished.add(work));
  }

  boolean isEmpty() {
    return started.isEmpty();
  }

  /** The next finished work, or null if there is none yet. */
  @Nullable Work poll() {
    Work work = finished.poll();
    while (work != null && !started.remove(work)) {
      work = finished.poll();
    }
    return work;
  }

  /** As {@link #poll}, but waits up to the given time. */
  @Nullable Work await(long nanos) throws InterruptedException {
    Work work = finished.poll(nanos, TimeUnit.NANOSECONDS);
    return work != null && started.remove(work) ? work : null;
  }

  void cancel(TaskOwner owner) {
    for (Work work : List.copyOf(started)) {
      if (work.owner == owner) {
        started.remove(work);
        work.future.cancel(true);
      }
    }
  }

  Stream<String> descriptions() {
    return started.stream().map(work -> work.description);
  }
}
