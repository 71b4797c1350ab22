package dev.pollard.html.internal.websql;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.WindowStorage;
import dev.pollard.html.window.Window;
import dev.pollard.storage.internal.sql.SqlDatabase;
import dev.pollard.storage.internal.sql.SqlFailure;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import org.jspecify.annotations.Nullable;

/** {@code window.openDatabase}. */
public final class Databases {
  private Databases() {}

  /** The display name and the estimated size are for a browser's prompts, so nothing uses them. */
  public static Database openDatabase(
      Window window,
      String name,
      String version,
      String displayName,
      int estimatedSize,
      @Nullable DatabaseCallback onCreation) {
    Environment environment = Environment.of(window);
    String origin = WindowStorage.requireKey("openDatabase", environment);
    SqlDatabase database = new SqlDatabase(environment.localStore(), origin, name);
    String initial = onCreation == null ? version : "";
    String found;
    try {
      found = database.open(initial, Database.timeLimit(environment));
    } catch (SqlFailure failure) {
      String message = "openDatabase: " + failure.getMessage();
      throw failure.kind() == SqlFailure.Kind.QUOTA
          ? new QuotaExceededError(message)
          : new DOMException(message, DOMException.INVALID_STATE_ERROR, failure);
    }
    if (found == null) {
      Database created = new Database(environment, database, initial, initial);
      if (onCreation != null) {
        environment.queueTask(() -> onCreation.handleEvent(created));
      }
      return created;
    }
    if (!version.isEmpty() && !version.equals(found)) {
      throw new DOMException(
          "openDatabase: \"%s\" has version \"%s\", not \"%s\"".formatted(name, found, version),
          DOMException.INVALID_STATE_ERROR);
    }
    return new Database(environment, database, found, version);
  }
}
