package dev.pollard.webapi.websql;

/** Hears that a transaction has been rolled back. */
@FunctionalInterface
public interface SQLTransactionErrorCallback {
  void handleEvent(SQLError error);
}
