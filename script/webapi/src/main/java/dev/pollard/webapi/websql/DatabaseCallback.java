package dev.pollard.webapi.websql;

/** Hears that {@code openDatabase} has made a database. */
@FunctionalInterface
public interface DatabaseCallback {
  void handleEvent(Database database);
}
