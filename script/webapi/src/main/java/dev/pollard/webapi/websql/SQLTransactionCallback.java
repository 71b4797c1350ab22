package dev.pollard.webapi.websql;

/** Queues a transaction's first statements. */
@FunctionalInterface
public interface SQLTransactionCallback {
  void handleEvent(SQLTransaction transaction);
}
