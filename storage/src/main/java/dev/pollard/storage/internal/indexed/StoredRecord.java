package dev.pollard.storage.internal.indexed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A serialized value with its key, and the keys under which the store's indexes list it. */
@SuppressWarnings("ArrayRecordComponent") // Records are never compared, and the bytes never change.
public record StoredRecord(Key key, byte[] value, List<IndexKey> indexKeys) {
  /** What a record or an index's entry counts for beside its bytes, so that none is free. */
  private static final int OVERHEAD = 64;

  /** What a record takes of the quota. */
  static long sizeOf(@Nullable StoredRecord record) {
    if (record == null) {
      return 0;
    }
    long size = OVERHEAD + (long) record.key.encoded().length + record.value.length;
    for (IndexKey indexKey : record.indexKeys) {
      size += OVERHEAD + indexKey.key().encoded().length;
    }
    return size;
  }
}
