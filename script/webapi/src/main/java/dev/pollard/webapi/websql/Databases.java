package dev.pollard.webapi.websql;

import dev.pollard.html.internal.browsing.Page;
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
    Page page = Page.of(window);
    String origin = WindowStorage.requireKey("openDatabase", page);
    SqlDatabase database = new SqlDatabase(page.localStore(), origin, name);
    String initial = onCreation == null ? version : "";
    String found;
    try {
      found = database.open(initial, Database.timeLimit(page));
    } catch (SqlFailure failure) {
      String message = "openDatabase: " + failure.getMessage();
      throw failure.kind() == SqlFailure.Kind.QUOTA
          ? new QuotaExceededError(message)
          : new DOMException(message, DOMException.INVALID_STATE_ERROR, failure);
    }
    if (found == null) {
      Database created = new Database(page, database, initial, initial);
      if (onCreation != null) {
        page.queueTask(() -> onCreation.handleEvent(created));
      }
      return created;
    }
    if (!version.isEmpty() && !version.equals(found)) {
      throw new DOMException(
          "openDatabase: \"%s\" has version \"%s\", not \"%s\"".formatted(name, found, version),
          DOMException.INVALID_STATE_ERROR);
    }
    return new Database(page, database, found, version);
  }
}
