package dev.pollard.webapi.websql;

/** Takes a statement's result. */
@FunctionalInterface
public interface SQLStatementCallback {
  void handleEvent(SQLTransaction transaction, SQLResultSet resultSet);
}
