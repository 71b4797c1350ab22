package dev.pollard.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the targets share: reading their input, and checking a promise. */
final class Check {
  private Check() {}

  static String text(byte[] input) {
    return new String(input, StandardCharsets.UTF_8);
  }

  static void same(String promise, @Nullable Object expected, @Nullable Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(promise + ", but <" + expected + "> became <" + actual + ">");
    }
  }
}
