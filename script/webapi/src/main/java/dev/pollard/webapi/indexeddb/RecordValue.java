package dev.pollard.webapi.indexeddb;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.storage.internal.indexed.Index;
import dev.pollard.storage.internal.indexed.IndexKey;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.StoredRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value on its way into a store. It is deserialized only if a key path has to look into it. */
final class RecordValue {
  private final Realm realm;
  private byte[] bytes;
  private @Nullable Object clone;

  RecordValue(Realm realm, byte[] bytes) {
    this.realm = realm;
    this.bytes = bytes;
  }

  /** What the path leads to, or {@code undefined}. */
  @Nullable Object at(KeyPath path) {
    return KeyPaths.evaluate(path, cloned());
  }

  boolean canTakeKey(KeyPath path) {
    return KeyPaths.canInject(path, cloned());
  }

  void takeKey(KeyPath path, Key key) {
    KeyPaths.inject(realm, path, cloned(), key);
    bytes = realm.serializeForStorage(cloned());
  }

  StoredRecord toRecord(Key key, List<Index> indexes) {
    List<IndexKey> keys = new ArrayList<>();
    indexes.forEach(index -> keys.addAll(keysIn(index)));
    return new StoredRecord(key, bytes, List.copyOf(keys));
  }

  /** The keys under which an index lists this value. There may be none. */
  List<IndexKey> keysIn(Index index) {
    realm.agent().checkLimits();
    Object found = at(index.keyPath());
    Stream<Key> keys =
        index.isMultiEntry() && found instanceof ScriptObject array && array.isArray()
            ? Keys.ofItems(array).stream()
            : Stream.ofNullable(Keys.of(found));
    return keys.map(key -> new IndexKey(index, key)).toList();
  }

  private @Nullable Object cloned() {
    if (clone == null) {
      clone = realm.deserialize(bytes);
    }
    return clone;
  }
}
