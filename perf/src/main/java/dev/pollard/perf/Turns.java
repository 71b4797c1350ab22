package dev.pollard.perf;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * A benchmark whose two sides take turns, an iteration each. A shared machine's speed drifts by
 * half within a minute, so only times taken side by side can be compared.
 */
@State(Scope.Thread)
public abstract class Turns {
  private boolean ourTurn;

  abstract @Nullable Object pollard() throws Exception;

  abstract @Nullable Object peer() throws Exception;

  /** Gives Pollard the first measured turn, however many the warm-up has. */
  @Setup
  public void chooseFirstSide(BenchmarkParams run) {
    ourTurn = run.getWarmup().getCount() % 2 != 0;
  }

  @Setup(Level.Iteration)
  public void changeSides() {
    ourTurn = !ourTurn;
  }

  final boolean isOurTurn() {
    return ourTurn;
  }

  @Benchmark
  public @Nullable Object run() throws Exception {
    return ourTurn ? pollard() : peer();
  }
}
