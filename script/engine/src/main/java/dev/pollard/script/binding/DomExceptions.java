package dev.pollard.script.binding;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constructors of {@code DOMException} and its derived interfaces. */
public final class DomExceptions {
  private DomExceptions() {}

  /**
   * The second argument is a name, or like an {@code Error}'s an object with a name and a cause.
   */
  public static DOMException create(Realm realm, String message, @Nullable Object nameOrOptions) {
    if (!(nameOrOptions instanceof ScriptObject options) || !options.isObject()) {
      return new DOMException(message, nameOf(realm, nameOrOptions));
    }
    Object name = options.read("name");
    Object cause = options.read("cause");
    if (name == ScriptValue.UNDEFINED && cause == ScriptValue.UNDEFINED) {
      return new DOMException(message, realm.toDomString(options));
    }
    return new DOMException(
        message,
        nameOf(realm, name),
        cause == ScriptValue.UNDEFINED ? null : realm.toException(cause));
  }

  /** Makes a {@code QuotaExceededError}. */
  public static QuotaExceededError create(String message, QuotaExceededErrorOptions options) {
    return new QuotaExceededError(message, options.getQuota(), options.getRequested());
  }

  private static String nameOf(Realm realm, @Nullable Object name) {
    return name == ScriptValue.UNDEFINED ? "Error" : realm.toDomString(name);
  }

  /** Writes an exception for a structured clone. */
  public static void serialize(DOMException exception, CloneWriter out) {
    out.writeString(exception.getName());
    out.writeString(Objects.requireNonNullElse(exception.getMessage(), ""));
    out.writeBoolean(exception instanceof QuotaExceededError);
    if (exception instanceof QuotaExceededError error) {
      out.writeDouble(Objects.requireNonNullElse(error.getQuota(), Double.NaN));
      out.writeDouble(Objects.requireNonNullElse(error.getRequested(), Double.NaN));
    }
  }

  /** Reads what {@link #serialize} wrote. */
  public static DOMException deserialize(CloneReader in, Environment environment) {
    String name = in.readString();
    String message = in.readString();
    return in.readBoolean()
        ? new QuotaExceededError(message, readAmount(in), readAmount(in))
        : new DOMException(message, name);
  }

  private static @Nullable Double readAmount(CloneReader in) {
    double amount = in.readDouble();
    return Double.isNaN(amount) ? null : amount;
  }
}
