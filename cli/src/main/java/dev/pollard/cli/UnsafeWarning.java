package dev.pollard.cli;

import java.lang.reflect.Field;

/**
 * From JDK 24 on, GraalJS's use of {@code sun.misc.Unsafe} prints a warning that a user of the
 * command can do nothing about. Its flag is unknown to JDK 17 and cannot go in a jar's manifest.
 */
final class UnsafeWarning {
  private UnsafeWarning() {}

  static void silence() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      // This JDK has no such warning, or will print it.
    }
  }
}
