package dev.pollard.perf;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A benchmark of one large input against ten inputs a tenth of its size, in turns. Equal totals
 * give both sides the same need of caches and of the collector, so that the ratio shows the
 * algorithm alone.
 */
@State(Scope.Thread)
@Warmup(iterations = 6, time = 1)
public abstract class Growth extends Turns {
  static final int FACTOR = 10;

  private List<Supplier<?>> small = List.of();
  private List<Supplier<?>> large = List.of();

  abstract int smallSize();

  /** Makes an input of the size, and gives the work on it that is to be timed. */
  abstract Supplier<?> prepare(int size);

  /** Whether the work changes its input, which must then be made anew each time. */
  boolean usesUpInput() {
    return false;
  }

  /**
   * How many calls the work takes. Every input has one step before any has the next, or a small one
   * would stay in the processor's caches, as the large one cannot.
   */
  int steps() {
    return 1;
  }

  @Setup(Level.Invocation)
  public void prepareTurn() {
    if (isOurTurn() && (large.isEmpty() || usesUpInput())) {
      large = List.of(prepare(FACTOR * smallSize()));
    } else if (!isOurTurn() && (small.isEmpty() || usesUpInput())) {
      small = Stream.<Supplier<?>>generate(() -> prepare(smallSize())).limit(FACTOR).toList();
    }
  }

  @Override
  Object pollard() {
    return workOn(large);
  }

  @Override
  Object peer() {
    return workOn(small);
  }

  private List<?> workOn(List<Supplier<?>> inputs) {
    return Collections.nCopies(steps(), inputs).stream()
        .flatMap(List::stream)
        .map(Supplier::get)
        .toList();
  }
}
