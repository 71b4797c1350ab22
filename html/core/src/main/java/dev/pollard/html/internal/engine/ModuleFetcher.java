package dev.pollard.html.internal.engine;

import java.util.concurrent.CompletableFuture;

/** Gets the text of modules for a realm. */
@FunctionalInterface
public interface ModuleFetcher {
  /**
   * Fetches in CORS mode and decodes as UTF-8. The result completes on the event loop, and fails on
   * a network error, a bad status or the wrong MIME type.
   *
   * @param json whether a JSON module is wanted, not a JavaScript one
   */
  CompletableFuture<SourceText> fetch(String url, boolean json);
}
