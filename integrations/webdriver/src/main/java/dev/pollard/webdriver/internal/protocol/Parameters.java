package dev.pollard.webdriver.internal.protocol;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object from a client. A member of the wrong type is an {@code invalid argument}. */
public final class Parameters {
  public static final Parameters NONE = new Parameters(Map.of());

  static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private final Map<?, ?> members;

  private Parameters(Map<?, ?> members) {
    this.members = members;
  }

  /** The first argument says what the value is, for the error if it is no object. */
  public static Parameters of(String what, @Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      return new Parameters(members);
    }
    throw INVALID_ARGUMENT.because(what + " must be a JSON object");
  }

  public List<String> names() {
    return members.keySet().stream().map(String::valueOf).toList();
  }

  /** Whether the member is there and is not null. */
  public boolean has(String name) {
    return members.get(name) != null;
  }

  public @Nullable Object get(String name) {
    return members.get(name);
  }

  public String string(String name) {
    return typed(name, String.class, "a string");
  }

  public String string(String name, String fallback) {
    return has(name) ? string(name) : fallback;
  }

  /** One of the allowed strings; the first of them if the member is missing. */
  public String choice(String name, String... allowed) {
    String value = string(name, allowed[0]);
    if (!List.of(allowed).contains(value)) {
      throw mismatch(name, "one of " + List.of(allowed));
    }
    return value;
  }

  /** False if the member is missing. */
  public boolean flag(String name) {
    return has(name) && typed(name, Boolean.class, "a boolean");
  }

  public double number(String name) {
    return typed(name, Number.class, "a number").doubleValue();
  }

  public double number(String name, double fallback) {
    return has(name) ? number(name) : fallback;
  }

  /** A whole number that is not negative. */
  public long count(String name) {
    return integer(name, 0, MAX_SAFE_INTEGER);
  }

  public long integer(String name, long least, long most) {
    double value = number(name);
    if (value != Math.rint(value) || value < least || value > most) {
      throw mismatch(name, "a whole number from " + least + " to " + most);
    }
    return (long) value;
  }

  public List<?> list(String name) {
    return typed(name, List.class, "an array");
  }

  public Parameters object(String name) {
    return of('"' + name + '"', get(name));
  }

  /** An empty object if the member is missing. */
  public Parameters optionalObject(String name) {
    return has(name) ? object(name) : NONE;
  }

  public List<Parameters> objects(String name) {
    return list(name).stream().map(item -> of("each item of \"" + name + '"', item)).toList();
  }

  private <T> T typed(String name, Class<T> type, String kind) {
    Object value = members.get(name);
    if (value == null || !type.isInstance(value)) {
      throw mismatch(name, kind);
    }
    return type.cast(value);
  }

  private static CommandException mismatch(String name, String kind) {
    return INVALID_ARGUMENT.because('"' + name + "\" must be " + kind);
  }
}
