package dev.pollard.webapi.websql;

/** Hears that a statement has failed. */
@FunctionalInterface
public interface SQLStatementErrorCallback {
  /** Tells whether to roll the transaction back. */
  boolean handleEvent(SQLTransaction transaction, SQLError error);
}
