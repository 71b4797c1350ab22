/** Web Storage, in memory or in SQLite. */
module dev.pollard.storage {
  requires transitive dev.pollard.webidl;
  requires java.sql;
  requires static org.xerial.sqlitejdbc;

  exports dev.pollard.storage;
  exports dev.pollard.storage.internal.indexed to
      dev.pollard.webapi;
  exports dev.pollard.storage.internal.sql to
      dev.pollard.webapi;
}
