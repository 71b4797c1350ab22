package dev.pollard.script.limits;

/**
 * The evidence that the watchdog's ticks have gathered on whether one agent is filling the heap.
 */
final class HeapAccount {
  private long lastTick = Long.MIN_VALUE;
  private long threadId;
  private long threadTotal = -1;
  private long run;
  private long round;
  private long ticks;

  /** The least heap in use since its latest script started. */
  long leastUsed;

  /** What its thread has allocated in the current round. */
  private long allocated;

  /** By how much the heap has grown in the current round, in the ticks in which the agent ran. */
  private long growthInRound;

  /** By how much the heap has grown in all the ticks in which the agent ran. */
  long growth;

  /** Notes a tick in which the agent ran. The run tells one of its scripts from the next. */
  void charge(HeapWatch.Tick tick, long run, long threadId, long threadTotal) {
    if (round != tick.round()) {
      round = tick.round();
      allocated = 0;
      growthInRound = 0;
    }
    if (lastTick == tick.number() - 1) {
      growthInRound += tick.growth();
      growth = Math.max(0, growth + tick.growth());
      if (threadId == this.threadId && this.threadTotal >= 0) {
        allocated += Math.max(0, threadTotal - this.threadTotal);
      }
    }
    leastUsed = run == this.run ? Math.min(leastUsed, tick.used()) : tick.used();
    ticks++;
    lastTick = tick.number();
    this.run = run;
    this.threadId = threadId;
    this.threadTotal = threadTotal;
  }

  /** Whether it ran during much of a round's growth, and allocated enough to have caused that. */
  boolean explains(long growth) {
    return Math.min(allocated, growthInRound) >= growth / 4;
  }

  /** Low for an agent that has also been seen to run while the heap stayed level. */
  double growthPerTick() {
    return (double) growth / ticks;
  }
}
