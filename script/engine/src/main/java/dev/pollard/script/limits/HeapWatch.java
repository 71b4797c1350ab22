package dev.pollard.script.limits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the script that is filling the heap. Java cannot tell how much one page holds, so this goes
 * by growth. When little room seems left, a collection shows how much is really alive. If that is
 * too much, the agent whose running goes best with the growth is stopped.
 */
final class HeapWatch {
  /** One look at the heap. The growth is that of the survivors since the look before. */
  record Tick(long number, long round, long used, long growth) {}

  // Shares of the heap, in percent.
  private static final int LOOK_FROM = 20;
  private static final int COLLECT_FROM = 75;
  private static final int STOP_FROM = 80;
  private static final int STEP = 5;

  private final long max = Runtime.getRuntime().maxMemory();
  private @Nullable HeapGauge gauge;
  private long ticks;
  private long survivors;
  private long room = max / 2;
  private long nextCollection;

  /** A round lasts from one collection to the one that finds enough growth to judge. */
  private long round;

  private long aliveAtStartOfRound = Long.MAX_VALUE;

  /** The bytes that can still be allocated before there is something to do. */
  long room() {
    return room;
  }

  void inspect(Collection<ScriptGuard> scripts) {
    ticks++;
    if (scripts.isEmpty()) {
      return;
    }
    if (gauge == null && HeapGauge.used() > max / 100 * LOOK_FROM) {
      gauge = new HeapGauge();
      survivors = gauge.survivors();
    }
    charge(scripts);
    // What a stopped script holds is about to be freed, and must not be blamed on another.
    if (gauge != null && scripts.stream().noneMatch(ScriptGuard::isOutOfHeap)) {
      collectIfNearlyFull(scripts, gauge);
    }
  }

  private void charge(Collection<ScriptGuard> scripts) {
    long before = survivors;
    survivors = gauge == null ? 0 : gauge.survivors();
    Tick tick = new Tick(ticks, round, HeapGauge.used(), survivors - before);
    for (ScriptGuard script : scripts) {
      long thread = script.thread().getId();
      script.account.charge(
          tick, script.runs(), thread, gauge == null ? -1 : gauge.allocatedBy(thread));
    }
  }

  private void collectIfNearlyFull(Collection<ScriptGuard> scripts, HeapGauge gauge) {
    if (survivors < gauge.percent(COLLECT_FROM - STEP)) {
      aliveAtStartOfRound = Long.MAX_VALUE;
      nextCollection = 0;
    }
    room = Math.max(nextCollection, gauge.percent(COLLECT_FROM)) - survivors;
    if (room < 0) {
      System.gc();
      ticks++;
      charge(scripts);
      judge(scripts, gauge);
    }
  }

  private void judge(Collection<ScriptGuard> scripts, HeapGauge gauge) {
    long alive = survivors;
    long step =
        Math.max(gauge.percent(1), Math.min(gauge.percent(STEP), (gauge.percent(100) - alive) / 3));
    long growth = alive - aliveAtStartOfRound;
    boolean full = alive > gauge.percent(STOP_FROM);
    boolean grew = full && growth >= step / 2;
    nextCollection = alive + step;
    if (full) {
      // One long script is the likeliest cause. Failing that, it takes many short ones and more
      // time.
      List<ScriptGuard> suspects =
          scripts.stream()
              .filter(script -> alive - script.account.leastUsed > gauge.percent(2 * STEP))
              .toList();
      if (suspects.isEmpty() && grew) {
        suspects = scripts.stream().filter(script -> script.account.explains(growth)).toList();
      }
      stopLikeliest(suspects);
    }
    if (growth < 0 || grew) {
      aliveAtStartOfRound = alive;
      round++;
    }
  }

  /** An agent that has seen little of the growth came too late to be its cause. */
  private static void stopLikeliest(List<ScriptGuard> suspects) {
    long most = suspects.stream().mapToLong(script -> script.account.growth).max().orElse(0);
    suspects.stream()
        .filter(script -> script.account.growth >= most / 2)
        .max(Comparator.comparingDouble(script -> script.account.growthPerTick()))
        .ifPresent(ScriptGuard::stopForHeap);
  }
}
