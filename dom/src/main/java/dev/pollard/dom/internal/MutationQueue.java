package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.MutationCallback;
import dev.pollard.dom.MutationObserver;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The mutation observers and slots that wait to be <a
 * href="https://dom.spec.whatwg.org/#notify-mutation-observers">notified</a>. A window has one, and
 * so has a document that belongs to none.
 */
public final class MutationQueue {
  private static final SparseField<PlatformObject, MutationQueue> OF_OWNER = new SparseField<>();

  private final @Nullable Global global;
  private final Map<Long, Runnable> observers = new TreeMap<>();
  private final Set<Element> slots = new LinkedHashSet<>();

  private MutationQueue(@Nullable Global global) {
    this.global = global;
  }

  public static MutationQueue of(Document document) {
    Global global = Tree.state(document).global;
    return global == null
        ? OF_OWNER.getOrCreate(document, unused -> new MutationQueue(null))
        : of(global);
  }

  public static MutationQueue of(Global global) {
    return OF_OWNER.getOrCreate((PlatformObject) global, unused -> new MutationQueue(global));
  }

  /** Makes an observer that the window calls back, whichever documents it observes. */
  public static MutationObserver create(Global global, MutationCallback callback) {
    MutationObserver observer = new MutationObserver(callback);
    TargetRules.GLOBAL.set(observer, global);
    return observer;
  }

  /** Adds an observer's delivery. Those with lower ranks run first, and each rank once. */
  public void add(long rank, Runnable delivery) {
    schedule();
    observers.put(rank, delivery);
  }

  void signal(Element slot) {
    schedule();
    slots.add(slot);
  }

  /** Notifies until nothing is waiting. */
  public void drain() {
    while (!isEmpty()) {
      notifyOnce();
    }
  }

  private boolean isEmpty() {
    return observers.isEmpty() && slots.isEmpty();
  }

  private void schedule() {
    if (global != null && isEmpty()) {
      global.queueMicrotask(this::notifyOnce);
    }
  }

  private void notifyOnce() {
    List<Runnable> deliveries = List.copyOf(observers.values());
    List<Element> signalled = List.copyOf(slots);
    observers.clear();
    slots.clear();
    deliveries.forEach(Runnable::run);
    signalled.forEach(slot -> Events.fire(slot, "slotchange", Events.BUBBLES));
  }
}
