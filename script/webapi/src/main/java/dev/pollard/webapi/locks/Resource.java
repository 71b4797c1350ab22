package dev.pollard.webapi.locks;

import java.util.LinkedHashSet;
import java.util.Set;

/** The locks of one name: those that are held, and those that wait in line. */
final class Resource {
  final Set<Lock> held = new LinkedHashSet<>();
  final Set<Lock> waiting = new LinkedHashSet<>();

  boolean isUnused() {
    return held.isEmpty() && waiting.isEmpty();
  }

  /** Whether the locks that are held let this one be held too. */
  boolean admits(Lock lock) {
    return held.isEmpty() || (lock.isShared() && held.iterator().next().isShared());
  }

  /** Grants as many locks from the front of the line as can be held. */
  void advance() {
    while (!waiting.isEmpty() && admits(waiting.iterator().next())) {
      Lock next = waiting.iterator().next();
      waiting.remove(next);
      grant(next);
    }
  }

  void grant(Lock lock) {
    held.add(lock);
    lock.owner.run(lock, lock);
  }
}
