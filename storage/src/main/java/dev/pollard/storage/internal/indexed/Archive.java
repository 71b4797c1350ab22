package dev.pollard.storage.internal.indexed;

import java.util.Collection;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Where the databases of a store are kept. Every method is atomic. */
public interface Archive {
  /** The committed version of each of an origin's databases, by name. */
  SortedMap<String, Long> versions(String origin);

  /**
   * The database as it is now, perhaps without its records.
   *
   * @param known the object that open connections use, which is the result if it is up to date
   */
  Database load(DatabaseName name, @Nullable Database known);

  /**
   * Brings the records of some of a transaction's stores up to date.
   *
   * @param idle the stores that no other transaction is reading
   * @return the bytes that the origin takes up
   */
  long begin(Transaction transaction, Collection<ObjectStore> idle);

  /** Keeps all of a transaction's changes, or throws a {@code DOMException} and keeps none. */
  void commit(Transaction transaction);

  /** Deletes a database and gives its version, or 0 if there was none. */
  long delete(DatabaseName name);
}
