package dev.pollard.html.internal.loop;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work on other threads that an event loop waits for. Times are in nanoseconds that the loop
 * has spent waiting, so that neither a busy page nor a caller's pause makes a server look slow.
 */
final class InFlight {
  /** Requests that follow each other without a break hold the clock for this many graces in all. */
  private static final int GRACES_IN_A_ROW = 3;

  /** A task from an inbox. */
  record Delivery(Inbox inbox, Runnable steps, boolean last) {}

  private final long grace;
  private final Set<Inbox> open = new LinkedHashSet<>();

  /** The oldest first. Those that no longer hold the clock are dropped from both ends. */
  private final Deque<Inbox> holders = new ArrayDeque<>();

  /** The only state that other threads touch. */
  private final BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();

  private @Nullable Delivery taken;
  private int requests;
  private long waited;
  private long heldInARow;
  private long silentSince;

  InFlight(Duration grace) {
    this.grace =
        Math.min(TimeUnit.NANOSECONDS.convert(grace), Long.MAX_VALUE / (2 * GRACES_IN_A_ROW));
  }

  Inbox open(TaskOwner owner, String description) {
    Inbox inbox = new Inbox(this, owner, description);
    if (owner.isActive()) {
      open.add(inbox);
      holders.add(inbox);
      requests++;
    }
    return inbox;
  }

  void deliver(Inbox inbox, Runnable steps, boolean last) {
    deliveries.add(new Delivery(inbox, steps, last));
  }

  void moveToBackground(Inbox inbox) {
    if (open.contains(inbox) && !inbox.background) {
      inbox.background = true;
      requests--;
      breakSilence();
    }
  }

  void breakSilence() {
    silentSince = waited;
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  /** Whether there is work that is not in the background. */
  boolean hasRequests() {
    return requests > 0;
  }

  long waited() {
    return waited;
  }

  /** How much longer a virtual clock has to stand still. */
  long holdLeft() {
    dropFormerHolders();
    return holders.isEmpty()
        ? 0
        : Math.max(0, Math.min(graceLeft(holders.getLast()), GRACES_IN_A_ROW * grace - heldInARow));
  }

  /** How much longer until the work in the background counts as silent. */
  long timeUntilSilence() {
    return open.size() == requests ? 0 : Math.max(0, silentSince + grace - waited);
  }

  /** Notes that the loop has run out of tasks. With no request open, the next may hold in full. */
  void noteBreak() {
    heldInARow = hasRequests() ? heldInARow : 0;
  }

  private void dropFormerHolders() {
    while (!holders.isEmpty() && graceLeft(holders.getLast()) <= 0) {
      holders.removeLast();
    }
    while (!holders.isEmpty() && graceLeft(holders.getFirst()) <= 0) {
      holders.removeFirst();
    }
  }

  private long graceLeft(Inbox inbox) {
    return inbox.holdsClock ? inbox.startedAt + grace - waited : 0;
  }

  /** The next task that has come, or null if there is none yet. */
  @Nullable Delivery poll() {
    Delivery delivery = taken != null ? taken : deliveries.poll();
    taken = null;
    while (delivery != null && !open.contains(delivery.inbox())) {
      delivery = deliveries.poll();
    }
    if (delivery != null && delivery.inbox().background) {
      breakSilence();
    }
    if (delivery != null && delivery.last()) {
      close(delivery.inbox());
    }
    return delivery;
  }

  /** Waits up to the given time for a task to come, and returns how long it took. */
  long await(long nanos) throws InterruptedException {
    boolean held = holdLeft() > 0;
    long start = System.nanoTime();
    taken = deliveries.poll(nanos, TimeUnit.NANOSECONDS);
    long elapsed = Math.min(System.nanoTime() - start, nanos);
    waited += elapsed;
    heldInARow += held ? elapsed : 0;
    return elapsed;
  }

  void cancel(TaskOwner owner) {
    for (Inbox inbox : List.copyOf(open)) {
      if (inbox.owner == owner) {
        CompletableFuture<?> future = inbox.future;
        close(inbox);
        if (future != null) {
          future.cancel(true);
        }
      }
    }
  }

  private void close(Inbox inbox) {
    open.remove(inbox);
    inbox.holdsClock = false;
    inbox.future = null;
    requests -= inbox.background ? 0 : 1;
    dropFormerHolders();
  }

  Stream<String> describe() {
    return open.stream()
        .map(inbox -> inbox.description + (inbox.background ? ", open" : ", in flight"));
  }
}
