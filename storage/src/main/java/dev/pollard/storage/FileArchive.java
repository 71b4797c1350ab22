package dev.pollard.storage;

import dev.pollard.storage.internal.indexed.Archive;
import dev.pollard.storage.internal.indexed.Database;
import dev.pollard.storage.internal.indexed.DatabaseName;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.webidl.DOMException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps IndexedDB's databases in a store's folder. The file is made when a page first opens one.
 *
 * <p>No lock on the file is held while a page's transaction runs. A commit checks instead that no
 * other process has changed what the transaction could see.
 */
final class FileArchive implements Archive {
  private static final String OPERATION = "IndexedDB";

  /** A database's row. An absent database has the id and the version 0, which no row has. */
  private record Stamp(long id, long version) {}

  private final Path folder;
  private volatile @Nullable StoreFile file;
  private boolean closed;

  FileArchive(Path folder) {
    this.folder = folder;
  }

  @Override
  public SortedMap<String, Long> versions(String origin) {
    SortedMap<String, Long> versions = new TreeMap<>();
    if (exists()) {
      StoreFile file = file();
      String sql = "SELECT name, version FROM databases WHERE origin = ?";
      file.read(OPERATION, () -> file.query(sql, FileArchive::readVersion, origin))
          .forEach(row -> versions.put(row.getKey(), row.getValue()));
    }
    return versions;
  }

  private static Map.Entry<String, Long> readVersion(ResultSet row) throws SQLException {
    return Map.entry(ItemCodec.decode(row.getBytes(1)), row.getLong(2));
  }

  @Override
  public Database load(DatabaseName name, @Nullable Database known) {
    StoreFile file = file();
    return file.read(
        OPERATION,
        () -> {
          Stamp stamp = stampOf(name);
          if (known != null && stamp.equals(new Stamp(known.id(), known.version()))) {
            return known;
          }
          Database database = new Database(name, stamp.id(), stamp.version());
          new DatabaseRows(file, database, stamp.id()).readSchema();
          return database;
        });
  }

  @Override
  public long begin(Transaction transaction, Collection<ObjectStore> idle) {
    StoreFile file = file();
    Database database = transaction.database();
    return file.read(
        OPERATION,
        () -> {
          checkSchemaStands(transaction);
          DatabaseRows rows = new DatabaseRows(file, database, database.id());
          for (ObjectStore store : idle) {
            if (rows.revisionOf(store) != store.revision()) {
              rows.readRecords(store);
            }
          }
          return used(database.name().origin());
        });
  }

  @Override
  public void commit(Transaction transaction) {
    StoreFile.Work<Long> work = () -> write(transaction);
    long id =
        transaction.isSynced()
            ? file().writeAndSync(OPERATION, work)
            : file().write(OPERATION, work);
    transaction.database().setId(id);
    transaction.storesToSave().forEach(ObjectStore::advanceRevision);
  }

  private long write(Transaction transaction) throws SQLException {
    StoreFile file = file();
    Database database = transaction.database();
    DatabaseName name = database.name();
    checkSchemaStands(transaction);
    transaction.checkQuota(used(name.origin()));
    file.update(
        """
        INSERT INTO databases VALUES (NULL, ?, ?, ?, ?) ON CONFLICT (origin, name)
        DO UPDATE SET version = excluded.version, used = used + excluded.used\
        """,
        name.origin(),
        ItemCodec.encode(name.name()),
        database.version(),
        transaction.growth());
    long id = stampOf(name).id();
    DatabaseRows rows = new DatabaseRows(file, database, id);
    for (ObjectStore store : transaction.scope()) {
      if (rows.revisionOf(store) != store.revision()) {
        throw conflict("written to the object store \"" + store.name() + "\" of " + name);
      }
    }
    rows.write(transaction);
    return id;
  }

  @Override
  public long delete(DatabaseName name) {
    StoreFile file = file();
    return file.write(
        OPERATION,
        () -> {
          Stamp stamp = stampOf(name);
          for (String table : List.of("records", "indexes", "stores")) {
            file.update("DELETE FROM " + table + " WHERE database_id = ?", stamp.id());
          }
          file.update("DELETE FROM databases WHERE id = ?", stamp.id());
          return stamp.version();
        });
  }

  synchronized void close() {
    closed = true;
    if (file != null) {
      file.close();
    }
  }

  private void checkSchemaStands(Transaction transaction) throws SQLException {
    Database database = transaction.database();
    if (!stampOf(database.name()).equals(new Stamp(database.id(), transaction.oldVersion()))) {
      database.markOutdated();
      throw conflict("upgraded or deleted " + database.name());
    }
  }

  private static DOMException conflict(String deed) {
    return new DOMException(
        OPERATION + ": another process has " + deed + " meanwhile", DOMException.UNKNOWN_ERROR);
  }

  private Stamp stampOf(DatabaseName name) throws SQLException {
    List<Stamp> rows =
        file()
            .query(
                "SELECT id, version FROM databases WHERE origin = ? AND name = ?",
                row -> new Stamp(row.getLong(1), row.getLong(2)),
                name.origin(),
                ItemCodec.encode(name.name()));
    return rows.isEmpty() ? new Stamp(0, 0) : rows.get(0);
  }

  private long used(String origin) throws SQLException {
    String sql = "SELECT coalesce(sum(used), 0) FROM databases WHERE origin = ?";
    return file().query(sql, row -> row.getLong(1), origin).get(0);
  }

  private boolean exists() {
    return Files.exists(folder.resolve(FileFormat.INDEXED_DB.fileName()));
  }

  private StoreFile file() {
    // Read without the monitor, which a transaction must not wait for while close() holds it.
    StoreFile opened = file;
    return opened == null ? open() : opened;
  }

  private synchronized StoreFile open() {
    if (closed) {
      throw StoreFile.closedError(OPERATION, folder);
    }
    if (file == null) {
      file = StoreFile.open(OPERATION, folder, FileFormat.INDEXED_DB);
    }
    return file;
  }
}
