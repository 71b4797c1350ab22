package dev.pollard.html.internal.loop;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Where one run of an event loop ends, on its clock and in real time. */
final class Deadline {
  final long onClock;
  private final long startNanos = System.nanoTime();
  private final long realNanos;

  Deadline(Clock clock, Duration clockLimit, Duration realTimeLimit) {
    // Half the range, so that time can still pass after a wait "for ever".
    onClock = clock.after(Math.min(TimeUnit.MICROSECONDS.convert(clockLimit), Long.MAX_VALUE / 2));
    realNanos = TimeUnit.NANOSECONDS.convert(realTimeLimit);
  }

  long realNanosLeft() {
    return realNanos - (System.nanoTime() - startNanos);
  }
}
