package dev.pollard.perf;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stops a benchmark whose two sides are not doing the same job. */
final class Answers {
  private Answers() {}

  static void mustAgree(@Nullable Object pollard, @Nullable Object other) {
    if (!Objects.equals(pollard, other)) {
      throw new IllegalStateException(
          "The answers differ: " + brief(pollard) + " and " + brief(other));
    }
  }

  private static String brief(@Nullable Object answer) {
    String text = String.valueOf(answer);
    return text.substring(0, Math.min(text.length(), 200));
  }
}
