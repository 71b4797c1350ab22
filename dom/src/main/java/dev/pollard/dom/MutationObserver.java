package dev.pollard.dom;

import dev.pollard.dom.internal.MutationQueue;
import dev.pollard.events.internal.ErrorReports;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Collects changes to the tree and hands them to a callback in batches. In a window that happens at
 * the next microtask checkpoint. Without one, call {@link #deliverPending} or {@link #takeRecords}.
 *
 * <pre>{@code
 * MutationObserver observer = new MutationObserver((records, self) -> log.addAll(records));
 * observer.observe(document, MutationObserverInit.builder().childList(true).subtree(true).build());
 * document.getBody().append("text");
 * MutationObserver.deliverPending(document);
 * }</pre>
 *
 * @see <a href="https://dom.spec.whatwg.org/#mutation-observers">DOM Standard</a>
 */
public final class MutationObserver extends PlatformObject {
  private static final AtomicLong CREATED = new AtomicLong();

  /** Observers are notified in the order in which they were made. */
  private final long age = CREATED.incrementAndGet();

  private final MutationCallback callback;
  private final Set<Node> observed = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<Node> observedAfterRemoval = new HashSet<>();
  private List<MutationRecord> records = new ArrayList<>();

  /** Makes an observer that observes nothing yet. */
  public MutationObserver(MutationCallback callback) {
    this.callback = Objects.requireNonNull(callback, "callback");
  }

  /**
   * Calls back every observer that has records from the document, and fires its pending {@code
   * slotchange} events, until the callbacks cause no more.
   */
  public static void deliverPending(Document document) {
    MutationQueue.of(document).drain();
  }

  /**
   * Starts to observe the node, or replaces the options with which it is observed.
   *
   * @throws IllegalArgumentException if the options ask for nothing, or contradict each other
   */
  public void observe(Node target, MutationObserverInit options) {
    Interest interest = Interest.of(options);
    for (Node node : observedAfterRemoval) {
      ObserverRegistry.remove(node, each -> each.observer() == this && each.source() == target);
    }
    ObserverRegistry.add(target, new ObserverRegistry.Registration(this, interest, null));
    observed.add(target);
  }

  /** Stops observing every node, and drops the records that are waiting. */
  public void disconnect() {
    forgetRemovedNodes();
    observed.forEach(node -> ObserverRegistry.remove(node, each -> each.observer() == this));
    observed.clear();
    records.clear();
  }

  /** The records that are waiting, which the callback then does not get. */
  public List<MutationRecord> takeRecords() {
    List<MutationRecord> taken = records;
    records = new ArrayList<>();
    return taken;
  }

  void enqueue(MutationRecord record) {
    records.add(record);
    schedule(record.getTarget());
  }

  /** A node that leaves an observed subtree is still observed until the next delivery. */
  void follow(Node removed) {
    observedAfterRemoval.add(removed);
    schedule(removed);
  }

  private void deliver() {
    forgetRemovedNodes();
    if (records.isEmpty()) {
      return;
    }
    Document document = records.get(0).getTarget().document;
    try {
      callback.call(takeRecords(), this);
    } catch (Exception | AssertionError e) {
      Global own = TargetRules.GLOBAL.get(this);
      if (own == null) {
        ErrorReports.report(document, e);
      } else {
        own.reportException(e);
      }
    }
  }

  private void schedule(Node near) {
    Global own = TargetRules.GLOBAL.get(this);
    (own == null ? MutationQueue.of(near.document) : MutationQueue.of(own)).add(age, this::deliver);
  }

  private void forgetRemovedNodes() {
    for (Node node : observedAfterRemoval) {
      ObserverRegistry.remove(node, each -> each.observer() == this && each.source() != null);
    }
    observedAfterRemoval.clear();
  }
}
