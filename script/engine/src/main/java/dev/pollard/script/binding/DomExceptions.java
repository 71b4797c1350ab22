package dev.pollard.script.binding;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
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
}
