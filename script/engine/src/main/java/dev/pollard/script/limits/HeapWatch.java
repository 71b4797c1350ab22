package dev.pollard.script.limits;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Finds the script that is filling the heap. Java cannot tell how much one page holds, so this goes
 * by growth. When little room seems left, a collection shows how much is really alive. If that is
 * too much, and has grown while scripts ran, the one that allocated most is stopped.
 */
final class HeapWatch {
  /** What the ticks have seen of one agent. */
  static final class Account {
    private long lastTick = Long.MIN_VALUE;
    private long threadId;
    private long threadTotal = -1;

    /** The least heap in use since the agent was last idle for a whole tick. */
    private long leastUsed;

    private long round;

    /** What its thread allocated in that round, while its script ran. */
    private long allocated;
  }

  // Shares of the heap, in percent.
  private static final int LOOK_FROM = 20;
  private static final int COLLECT_FROM = 75;
  private static final int STOP_FROM = 80;
  private static final int STEP = 5;

  private final long max = Runtime.getRuntime().maxMemory();
  private @Nullable HeapGauge gauge;
  private long ticks;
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
    long used = HeapGauge.used();
    if (gauge == null && used > max / 100 * LOOK_FROM && !scripts.isEmpty()) {
      gauge = new HeapGauge();
    }
    scripts.forEach(script -> charge(script, used));
    if (gauge == null || scripts.isEmpty()) {
      return;
    }
    long survivors = gauge.survivors();
    if (survivors < gauge.percent(COLLECT_FROM - STEP)) {
      aliveAtStartOfRound = Long.MAX_VALUE;
      nextCollection = 0;
    }
    room = Math.max(nextCollection, gauge.percent(COLLECT_FROM)) - survivors;
    if (room < 0) {
      System.gc();
      judge(scripts, gauge);
    }
  }

  private void judge(Collection<ScriptGuard> scripts, HeapGauge gauge) {
    long alive = gauge.survivors();
    long step =
        Math.max(gauge.percent(1), Math.min(gauge.percent(STEP), (gauge.percent(100) - alive) / 3));
    long growth = alive - aliveAtStartOfRound;
    boolean full = alive > gauge.percent(STOP_FROM);
    boolean grew = full && growth >= step / 2;
    nextCollection = alive + step;
    ScriptGuard suspect = null;
    for (ScriptGuard script : scripts) {
      Account account = script.account;
      // A quick script can fill the heap before the first collection, and a slow one has pauses.
      boolean quick = full && alive - account.leastUsed > gauge.percent(2 * STEP);
      boolean slow = grew && account.allocated >= growth / 4;
      if ((quick || slow) && (suspect == null || account.allocated > suspect.account.allocated)) {
        suspect = script;
      }
    }
    if (suspect != null) {
      suspect.stopForHeap();
    }
    if (growth < 0 || grew) {
      aliveAtStartOfRound = alive;
      round++;
    }
  }

  private void charge(ScriptGuard script, long used) {
    Account account = script.account;
    long threadId = script.thread().getId();
    long total = gauge == null ? -1 : gauge.allocatedBy(threadId);
    boolean unbroken = account.lastTick == ticks - 1;
    if (account.round != round) {
      account.round = round;
      account.allocated = 0;
    }
    if (unbroken && account.threadId == threadId && account.threadTotal >= 0) {
      account.allocated += Math.max(0, total - account.threadTotal);
    }
    account.leastUsed = unbroken ? Math.min(account.leastUsed, used) : used;
    account.lastTick = ticks;
    account.threadId = threadId;
    account.threadTotal = total;
  }
}
