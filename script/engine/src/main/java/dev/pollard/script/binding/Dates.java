package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.objects.Null;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Converts between {@code Date} objects and instants, for {@code [AsInstant]}. */
public final class Dates {
  private Dates() {}

  /** The time of a {@code Date}, or null if it is invalid. */
  public static @Nullable Instant toInstant(Object value) {
    if (!(value instanceof JSDateObject date)) {
      throw FromScript.mismatch("Date");
    }
    return Double.isNaN(date.getTimeMillis())
        ? null
        : Instant.ofEpochMilli((long) date.getTimeMillis());
  }

  /** A new {@code Date}, or null. */
  public static Object fromInstant(BoundRealm realm, @Nullable Instant instant) {
    return instant == null ? Null.instance : newDate(realm, (double) instant.toEpochMilli());
  }

  /** A new {@code Date}, at so many milliseconds since 1970. */
  public static Object newDate(BoundRealm realm, double millis) {
    return Functions.construct(realm.js().getDateConstructor(), millis);
  }
}
