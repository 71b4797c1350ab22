package dev.pollard.storage.internal.indexed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Locks that are granted in the order in which they were asked for, and that block no thread. A
 * claim joins the queues of all its locks at once, so no two claims can wait for each other.
 */
public final class Locks {
  /** Held by one writer, or by any number of readers. */
  static final class Lock {
    private final Set<Claim> holders = new HashSet<>();
    private final Set<Claim> waiting = new LinkedHashSet<>();
    private final Map<Object, Integer> claimsByOwner = new HashMap<>();
    private boolean heldByWriter;
  }

  /** A place in the queues of some locks. */
  public final class Claim {
    private final List<Lock> locks;
    private final boolean writes;
    private final Object owner;
    private final CompletableFuture<@Nullable Void> granted = new CompletableFuture<>();
    private int missing;
    private boolean behindOtherOwner;
    private boolean released;

    private Claim(List<Lock> locks, boolean writes, Object owner) {
      this.locks = locks;
      this.writes = writes;
      this.owner = owner;
      missing = locks.size();
    }

    /** Completes, on any thread, when all the locks are held. */
    public CompletableFuture<@Nullable Void> granted() {
      return granted;
    }

    /** Whether another owner had a claim on one of the locks when this one was made. */
    public boolean isBehindOtherOwner() {
      return behindOtherOwner;
    }

    /** Gives up the locks, or the wait for them. */
    public void release() {
      grant(leave(this));
    }
  }

  /** The owner stands for the thread of control that will release the claim. */
  Claim claim(List<Lock> locks, boolean writes, Object owner) {
    Claim claim = new Claim(locks, writes, owner);
    grant(locks.isEmpty() ? List.of(claim) : join(claim));
    return claim;
  }

  private synchronized List<Claim> join(Claim claim) {
    for (Lock lock : claim.locks) {
      lock.waiting.add(claim);
      lock.claimsByOwner.merge(claim.owner, 1, Integer::sum);
      claim.behindOtherOwner |= lock.claimsByOwner.size() > 1;
    }
    return advance(claim.locks);
  }

  private synchronized List<Claim> leave(Claim claim) {
    if (claim.released) {
      return List.of();
    }
    claim.released = true;
    for (Lock lock : claim.locks) {
      lock.waiting.remove(claim);
      lock.holders.remove(claim);
      lock.claimsByOwner.computeIfPresent(claim.owner, (owner, n) -> n == 1 ? null : n - 1);
    }
    return advance(claim.locks);
  }

  /** Hands the locks on as far as possible, and gives the claims that now hold all of theirs. */
  private static List<Claim> advance(List<Lock> locks) {
    List<Claim> ready = new ArrayList<>();
    for (Lock lock : locks) {
      for (Iterator<Claim> waiting = lock.waiting.iterator(); waiting.hasNext(); ) {
        Claim next = waiting.next();
        if (!lock.holders.isEmpty() && (next.writes || lock.heldByWriter)) {
          break;
        }
        waiting.remove();
        lock.holders.add(next);
        lock.heldByWriter = next.writes;
        if (--next.missing == 0) {
          ready.add(next);
        }
      }
    }
    return ready;
  }

  private static void grant(List<Claim> claims) {
    claims.forEach(claim -> claim.granted.complete(null));
  }
}
