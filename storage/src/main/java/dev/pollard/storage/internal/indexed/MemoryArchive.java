package dev.pollard.storage.internal.indexed;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps the very objects that transactions work on, so a commit has only to count. */
public final class MemoryArchive implements Archive {
  private record Saved(Database database, long version, long used) {}

  private static final class Origin {
    final Map<String, Saved> databases = new HashMap<>();
    long used;
  }

  private final Map<String, Origin> origins = new HashMap<>();

  @Override
  public synchronized SortedMap<String, Long> versions(String origin) {
    SortedMap<String, Long> versions = new TreeMap<>();
    originNamed(origin).databases.forEach((name, saved) -> versions.put(name, saved.version));
    return versions;
  }

  @Override
  public synchronized Database load(DatabaseName name, @Nullable Database known) {
    Saved saved = originNamed(name.origin()).databases.get(name.name());
    return saved == null ? new Database(name, 0, 0) : saved.database;
  }

  @Override
  public synchronized long begin(Transaction transaction, Collection<ObjectStore> idle) {
    return originNamed(transaction.database().name().origin()).used;
  }

  @Override
  public synchronized void commit(Transaction transaction) {
    Database database = transaction.database();
    Origin origin = originNamed(database.name().origin());
    transaction.checkQuota(origin.used);
    long growth = transaction.growth();
    Saved old = origin.databases.get(database.name().name());
    Saved saved = new Saved(database, database.version(), growth + (old == null ? 0 : old.used));
    origin.databases.put(database.name().name(), saved);
    origin.used += growth;
  }

  @Override
  public synchronized long delete(DatabaseName name) {
    Origin origin = originNamed(name.origin());
    Saved saved = origin.databases.remove(name.name());
    if (saved == null) {
      return 0;
    }
    origin.used -= saved.used;
    return saved.version;
  }

  private Origin originNamed(String origin) {
    return origins.computeIfAbsent(origin, key -> new Origin());
  }
}
