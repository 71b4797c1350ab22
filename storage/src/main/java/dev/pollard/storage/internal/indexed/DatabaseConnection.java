package dev.pollard.storage.internal.indexed;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An open connection, as the other users of its database see it, whatever their thread. */
public interface DatabaseConnection {
  /** Stands for the thread of control that runs its tasks. */
  Object owner();

  /** Whether it has been asked to close, and only waits for its transactions. */
  boolean isClosing();

  /** Asks it to close for an upgrade, or for a deletion if there is no new version. */
  void announceVersionChange(long oldVersion, @Nullable Long newVersion);

  /** Completes once it has closed. */
  CompletableFuture<?> closed();
}
