package dev.pollard.storage.internal.indexed;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The changes of one transaction. They are made in place, since its locks keep others from looking,
 * and what they replaced is remembered for a rollback. That also says what a commit must write.
 */
public final class Transaction {
  /** A store as it was: its key generator, and the record of each key that has changed since. */
  private record Before(long nextKey, Map<Key, @Nullable StoredRecord> records) {}

  private final IndexedStorage storage;
  private final Database database;
  private final List<ObjectStore> scope;
  private final Locks.Claim claim;
  private final long oldVersion;
  private final Map<ObjectStore, Before> before = new LinkedHashMap<>();
  private @Nullable Upgrade upgrade;
  private boolean begun;
  private boolean synced;
  private long usedAtBeginning;
  private long growthOfRecords;

  Transaction(
      IndexedStorage storage, Database database, List<ObjectStore> scope, Locks.Claim claim) {
    this.storage = storage;
    this.database = database;
    this.scope = scope;
    this.claim = claim;
    oldVersion = database.version;
  }

  public Database database() {
    return database;
  }

  /** The stores that it was opened on. An upgrade may add others. */
  public List<ObjectStore> scope() {
    return scope;
  }

  /** Its place in the queue for its stores. It may begin once that is granted. */
  public Locks.Claim claim() {
    return claim;
  }

  public long oldVersion() {
    return oldVersion;
  }

  public void begin() {
    synchronized (database) {
      List<ObjectStore> idle = scope.stream().filter(store -> store.users == 0).toList();
      usedAtBeginning = storage.archive.begin(this, idle);
      scope.forEach(store -> store.users++);
      begun = true;
    }
  }

  /** Makes the commit wait until its changes are on the disk, and so safe from a power cut. */
  public void syncOnCommit() {
    synced = true;
  }

  /** Makes this an upgrade. Its connection must be the only one that is open. */
  public Upgrade upgradeTo(long version) {
    upgrade = new Upgrade(database, version);
    return upgrade;
  }

  /** Stores a record, or throws a {@code DOMException} and changes nothing. */
  public void put(ObjectStore store, StoredRecord record, boolean overwrite) {
    Key key = record.key();
    StoredRecord old = store.get(key);
    if (old != null && !overwrite) {
      throw violation("The object store \"" + store.name + "\"");
    }
    for (IndexKey indexKey : record.indexKeys()) {
      if (indexKey.index().refuses(indexKey.key(), key)) {
        throw violation("The unique index \"" + indexKey.index().name + "\"");
      }
    }
    long growth = StoredRecord.sizeOf(record) - StoredRecord.sizeOf(old);
    checkQuota(usedAtBeginning + growthOfRecords, growth);
    replace(store, key, record);
    store.passKey(key);
  }

  public void delete(ObjectStore store, KeyRange range) {
    List.copyOf(store.within(range)).forEach(position -> replace(store, position.key(), null));
  }

  /** Lists the store's records in a new index, under the keys that the function finds in each. */
  public void fill(ObjectStore store, Function<StoredRecord, List<IndexKey>> newKeys) {
    for (StoredRecord record : store.records()) {
      List<IndexKey> keys = new ArrayList<>(record.indexKeys());
      if (keys.addAll(newKeys.apply(record))) {
        put(store, new StoredRecord(record.key(), record.value(), keys), true);
      }
    }
  }

  /** Takes the store's records out of an index that has been deleted. */
  public void empty(ObjectStore store, Index index) {
    for (StoredRecord record : store.records()) {
      List<IndexKey> keys = new ArrayList<>(record.indexKeys());
      if (keys.removeIf(key -> key.index() == index)) {
        replace(store, record.key(), new StoredRecord(record.key(), record.value(), keys));
      }
    }
  }

  private void replace(ObjectStore store, Key key, @Nullable StoredRecord record) {
    Before original = before.computeIfAbsent(store, s -> new Before(s.nextKey, new HashMap<>()));
    StoredRecord old = store.replace(key, record);
    if (!original.records.containsKey(key)) {
      original.records.put(key, old);
    }
    growthOfRecords += StoredRecord.sizeOf(record) - StoredRecord.sizeOf(old);
  }

  private static DOMException violation(String subject) {
    return new DOMException(
        subject + " has a record with that key already", DOMException.CONSTRAINT_ERROR);
  }

  /** Keeps the changes and ends. If this throws, the caller must roll back. */
  public void commit() {
    if (isUpgrade() || !before.isEmpty()) {
      storage.archive.commit(this);
    }
    end();
  }

  /** Undoes the changes and ends. It does nothing once the transaction has ended. */
  public void rollBack() {
    before.forEach(
        (store, original) -> {
          original.records.forEach(store::replace);
          store.nextKey = original.nextKey;
        });
    if (upgrade != null) {
      upgrade.undo();
    }
    end();
  }

  private void end() {
    before.clear();
    upgrade = null;
    synchronized (database) {
      if (begun) {
        scope.forEach(store -> store.users--);
        begun = false;
      }
    }
    claim.release();
  }

  // For an archive

  public boolean isSynced() {
    return synced;
  }

  public boolean isUpgrade() {
    return upgrade != null;
  }

  /** The stores whose records have changed. */
  public Collection<ObjectStore> changedStores() {
    return before.keySet();
  }

  public Set<Key> changedKeys(ObjectStore store) {
    return Objects.requireNonNull(before.get(store)).records.keySet();
  }

  /** The stores that still exist and may have changed in any way. */
  public Collection<ObjectStore> storesToSave() {
    return isUpgrade() ? database.stores.values() : changedStores();
  }

  /** By how many bytes the changes make the database grow. It may be negative. */
  public long growth() {
    return growthOfRecords + (upgrade == null ? 0 : upgrade.growth());
  }

  /** Throws if the changes do not fit beside what the origin has committed. */
  public void checkQuota(long used) {
    checkQuota(used, growth());
  }

  /** A change that frees room is always allowed, even over a quota that has been lowered. */
  private void checkQuota(long used, long growth) {
    if (growth > 0 && used + growth > storage.quota()) {
      throw new QuotaExceededError(
          "IndexedDB: %s would hold %s bytes, over its quota of %s"
              .formatted(database.name().origin(), used + growth, storage.quota()));
    }
  }
}
