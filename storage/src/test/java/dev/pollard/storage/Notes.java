package dev.pollard.storage;

import dev.pollard.storage.internal.indexed.Database;
import dev.pollard.storage.internal.indexed.DatabaseName;
import dev.pollard.storage.internal.indexed.DatabaseUse;
import dev.pollard.storage.internal.indexed.Index;
import dev.pollard.storage.internal.indexed.IndexKey;
import dev.pollard.storage.internal.indexed.IndexedStorage;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.StoredRecord;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.storage.internal.indexed.Upgrade;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A connection to an IndexedDB database of texts under numbers, with an index of the texts. */
final class Notes {
  static final DatabaseName NAME = new DatabaseName("https://example.test", "notes\ud800");

  private final DatabaseUse use;
  final Database database;

  Notes(Store store) {
    use = IndexedStorage.of(store).use(NAME, this);
    database = use.load();
    if (database.version() == 0) {
      Transaction transaction = begin();
      Upgrade upgrade = transaction.upgradeTo(1);
      upgrade.createIndex(
          upgrade.createStore("notes", null, true), "text", KeyPath.of(""), true, false);
      transaction.commit();
    }
    use.turn().release();
  }

  ObjectStore store() {
    return database.stores().get("notes");
  }

  Index index() {
    return store().indexes().get("text");
  }

  Transaction begin() {
    Transaction transaction =
        use.newTransaction(database, List.copyOf(database.stores().values()), true);
    transaction.begin();
    return transaction;
  }

  void put(Transaction transaction, int key, String text) {
    IndexKey indexKey = new IndexKey(index(), new Key.Builder().string(text).build());
    byte[] value = text.getBytes(StandardCharsets.UTF_8);
    transaction.put(store(), new StoredRecord(Key.of(key), value, List.of(indexKey)), true);
  }

  void put(int key, String text) {
    Transaction transaction = begin();
    try {
      put(transaction, key, text);
      transaction.commit();
    } catch (RuntimeException e) {
      transaction.rollBack();
      throw e;
    }
  }

  /** The texts in the order of their numbers. */
  List<String> all() {
    begin().commit();
    return store().records().stream()
        .map(record -> new String(record.value(), StandardCharsets.UTF_8))
        .toList();
  }

  /** The texts as the index lists them. */
  List<Object> indexed() {
    begin().commit();
    return index().within(KeyRange.ALL).stream().map(place -> place.key().decode()).toList();
  }

  void delete() {
    use.delete();
  }
}
