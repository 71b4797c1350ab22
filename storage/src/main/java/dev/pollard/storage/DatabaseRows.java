package dev.pollard.storage;

import dev.pollard.storage.internal.indexed.Database;
import dev.pollard.storage.internal.indexed.Index;
import dev.pollard.storage.internal.indexed.IndexKey;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.StoredRecord;
import dev.pollard.storage.internal.indexed.Transaction;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows of one IndexedDB database, read and written inside a transaction on the file. */
final class DatabaseRows {
  private final StoreFile file;
  private final Database database;
  private final long id;

  DatabaseRows(StoreFile file, Database database, long id) {
    this.file = file;
    this.database = database;
    this.id = id;
  }

  /** Adds the object stores and their indexes to the database, with no records yet. */
  void readSchema() throws SQLException {
    Map<Integer, ObjectStore> stores = new HashMap<>();
    String sql = "SELECT id, name, key_path, auto_increment FROM stores WHERE database_id = ?";
    file.query(sql, DatabaseRows::readStore, id).forEach(store -> stores.put(store.id(), store));
    file.query(
        """
        SELECT store_id, id, name, key_path, is_unique, multi_entry FROM indexes
        WHERE database_id = ?\
        """,
        row -> readIndex(row, known(stores, row.getInt(1))),
        id);
    stores.values().forEach(database::restore);
  }

  private static ObjectStore readStore(ResultSet row) throws SQLException {
    String path = row.getString(3);
    return new ObjectStore(
        row.getInt(1),
        ItemCodec.decode(row.getBytes(2)),
        path == null ? null : KeyPath.parse(path),
        row.getBoolean(4));
  }

  private static Index readIndex(ResultSet row, ObjectStore store) throws SQLException {
    Index index =
        new Index(
            row.getInt(2),
            ItemCodec.decode(row.getBytes(3)),
            KeyPath.parse(row.getString(4)),
            row.getBoolean(5),
            row.getBoolean(6));
    store.attach(index);
    return index;
  }

  /** The count of the commits that have changed a store. It is 0 for one that has no row yet. */
  long revisionOf(ObjectStore store) throws SQLException {
    return column("revision", store);
  }

  private long column(String name, ObjectStore store) throws SQLException {
    String sql = "SELECT " + name + " FROM stores WHERE database_id = ? AND id = ?";
    List<Long> rows = file.query(sql, row -> row.getLong(1), id, store.id());
    return rows.isEmpty() ? 0 : rows.get(0);
  }

  /** Replaces the store's records with those in the file. */
  void readRecords(ObjectStore store) throws SQLException {
    Map<Integer, Index> indexes = new HashMap<>();
    store.indexes().values().forEach(index -> indexes.put(index.id(), index));
    List<StoredRecord> records =
        file.query(
            """
            SELECT key, index_keys, value, checksum FROM records
            WHERE database_id = ? AND store_id = ?\
            """,
            row -> readRecord(row, indexes),
            id,
            store.id());
    store.restore(records, column("next_key", store), revisionOf(store));
  }

  private StoredRecord readRecord(ResultSet row, Map<Integer, Index> indexes) throws SQLException {
    byte[] key = row.getBytes(1);
    byte[] indexKeys = row.getBytes(2);
    byte[] value = row.getBytes(3);
    if (ItemCodec.checksum(key, indexKeys, value) != row.getLong(4)) {
      throw FileFaults.damage("a record of " + database.name() + " does not match its checksum");
    }
    List<IndexKey> keys = new ArrayList<>();
    for (ByteBuffer rest = ByteBuffer.wrap(indexKeys); rest.hasRemaining(); ) {
      Index index = known(indexes, rest.getInt());
      byte[] bytes = new byte[rest.getInt()];
      rest.get(bytes);
      keys.add(new IndexKey(index, Key.ofEncoded(bytes)));
    }
    return new StoredRecord(Key.ofEncoded(key), value, keys);
  }

  private <T> T known(Map<Integer, T> byId, int wanted) throws SQLException {
    T found = byId.get(wanted);
    if (found == null) {
      throw FileFaults.damage(database.name() + " has lost an object store or an index");
    }
    return found;
  }

  void write(Transaction transaction) throws SQLException {
    if (transaction.isUpgrade()) {
      file.update("DELETE FROM stores WHERE database_id = ?", id);
      file.update("DELETE FROM indexes WHERE database_id = ?", id);
    }
    for (ObjectStore store : transaction.storesToSave()) {
      writeStore(store);
      if (transaction.isUpgrade()) {
        writeIndexes(store);
      }
    }
    // These include the stores that the transaction has deleted, and so emptied.
    for (ObjectStore store : transaction.changedStores()) {
      for (Key key : transaction.changedKeys(store)) {
        writeRecord(store, key);
      }
    }
  }

  private void writeStore(ObjectStore store) throws SQLException {
    KeyPath path = store.keyPath();
    file.update(
        "REPLACE INTO stores VALUES (?, ?, ?, ?, ?, ?, ?)",
        id,
        store.id(),
        ItemCodec.encode(store.name()),
        path == null ? null : path.toString(),
        store.autoIncrement(),
        store.nextKey(),
        store.revision() + 1);
  }

  private void writeIndexes(ObjectStore store) throws SQLException {
    for (Index index : store.indexes().values()) {
      file.update(
          "INSERT INTO indexes VALUES (?, ?, ?, ?, ?, ?, ?)",
          id,
          index.id(),
          store.id(),
          ItemCodec.encode(index.name()),
          index.keyPath().toString(),
          index.isUnique(),
          index.isMultiEntry());
    }
  }

  private void writeRecord(ObjectStore store, Key key) throws SQLException {
    StoredRecord record = store.get(key);
    if (record == null) {
      String sql = "DELETE FROM records WHERE database_id = ? AND store_id = ? AND key = ?";
      file.update(sql, id, store.id(), key.encoded());
      return;
    }
    byte[] indexKeys = encode(record.indexKeys());
    file.update(
        "REPLACE INTO records VALUES (?, ?, ?, ?, ?, ?)",
        id,
        store.id(),
        key.encoded(),
        ItemCodec.checksum(key.encoded(), indexKeys, record.value()),
        indexKeys,
        record.value());
  }

  private static byte[] encode(List<IndexKey> keys) {
    int length = keys.stream().mapToInt(k -> 2 * Integer.BYTES + k.key().encoded().length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(length);
    for (IndexKey key : keys) {
      byte[] encoded = key.key().encoded();
      bytes.putInt(key.index().id()).putInt(encoded.length).put(encoded);
    }
    return bytes.array();
  }
}
