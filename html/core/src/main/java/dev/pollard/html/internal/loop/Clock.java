package dev.pollard.html.internal.loop;

import java.time.Instant;

/** The time of an event loop, in microseconds since the loop began. */
public abstract class Clock {
  private final long startEpochMillis;

  private Clock(Instant start) {
    startEpochMillis = start.toEpochMilli();
  }

  /** A clock that stands still until its loop moves it. */
  public static Clock virtual(Instant start) {
    return new Virtual(start);
  }

  /** A clock that runs with the machine's. */
  public static Clock real(Instant start) {
    return new Real(start);
  }

  public abstract long micros();

  /** Milliseconds since 1970 at the given reading of this clock. */
  public final double toEpochMillis(long micros) {
    return startEpochMillis + micros / 1000.0;
  }

  /** The time as a page reads it. Unlike {@link #micros}, this lets a busy wait come to an end. */
  public long read() {
    return micros();
  }

  /** Moves a virtual clock on without running anything. */
  public final void pass(double millis) {
    jumpTo(micros() + toMicros(millis));
  }

  /** The reading after so many microseconds, or the largest that there is. */
  final long after(long delay) {
    long now = micros();
    return delay > Long.MAX_VALUE - now ? Long.MAX_VALUE : now + delay;
  }

  abstract boolean isVirtual();

  /** Moves a virtual clock forward to the time, unless it is past that already. */
  void jumpTo(long micros) {}

  void taskEnded() {}

  static long toMicros(double millis) {
    return Math.round(millis * 1000);
  }

  private static final class Real extends Clock {
    private final long startNanos = System.nanoTime();

    Real(Instant start) {
      super(start);
    }

    @Override
    public long micros() {
      return (System.nanoTime() - startNanos) / 1000;
    }

    @Override
    public long read() {
      long micros = micros();
      return micros - micros % 5; // High Resolution Time allows no finer grain.
    }

    @Override
    boolean isVirtual() {
      return false;
    }
  }

  private static final class Virtual extends Clock {
    private static final int FREE_READS_PER_TASK = 1000;
    private static final int MICROS_PER_READ = 5;

    private long micros;
    private int reads;

    Virtual(Instant start) {
      super(start);
    }

    @Override
    public long micros() {
      return micros;
    }

    @Override
    public long read() {
      if (reads < FREE_READS_PER_TASK) {
        reads++;
      } else {
        micros += MICROS_PER_READ;
      }
      return micros;
    }

    @Override
    boolean isVirtual() {
      return true;
    }

    @Override
    void jumpTo(long time) {
      micros = Math.max(micros, time);
    }

    @Override
    void taskEnded() {
      reads = 0;
    }
  }
}
