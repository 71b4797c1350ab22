package dev.pollard.storage;

import dev.pollard.storage.internal.SqliteCheck;
import dev.pollard.storage.internal.indexed.Archive;
import dev.pollard.storage.internal.indexed.IndexedStorage;
import dev.pollard.storage.internal.indexed.IndexedStorageOwner;
import dev.pollard.storage.internal.indexed.MemoryArchive;
import dev.pollard.webidl.DOMException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the items of any number of origins, in memory or in a folder. Threads may share a store,
 * and processes may share a folder.
 *
 * <pre>{@code
 * try (Store store = Store.open(Path.of("profile"))) {
 *   store.getStorage("https://example.com").setItem("theme", "dark");
 * }
 * }</pre>
 *
 * <p>A quota bounds the sum of the lengths of an origin's keys and values. As in browsers, each
 * {@code char} counts as one. The IndexedDB databases that pages make are kept here too. Those of
 * one origin may take as many bytes as the quota that the store was given, or 50 MiB if it was
 * given none.
 */
@SuppressWarnings("exports") // The base class has no member that a user can reach.
public final class Store extends IndexedStorageOwner implements AutoCloseable {
  /** The quota of a store that is given none: 5 MiB. */
  public static final long DEFAULT_QUOTA = 5L * 1024 * 1024;

  /** Sites keep far more in IndexedDB than in local storage. */
  private static final long DEFAULT_INDEXED_DB_QUOTA = 50L * 1024 * 1024;

  private final @Nullable StoreFile file;
  private final Archive archive;
  private final long quota;
  private final Map<String, Area> areas = new ConcurrentHashMap<>();
  private final List<Consumer<? super StorageChange>> listeners = new CopyOnWriteArrayList<>();

  private Store(@Nullable StoreFile file, Archive archive, long quota, long indexedDbQuota) {
    super(new IndexedStorage(archive, indexedDbQuota));
    this.archive = archive;
    this.file = file;
    this.quota = quota;
  }

  /** Makes an empty store in memory. */
  public static Store inMemory() {
    return new Store(null, new MemoryArchive(), DEFAULT_QUOTA, DEFAULT_INDEXED_DB_QUOTA);
  }

  /** Makes an empty store in memory, with a quota for each origin. */
  public static Store inMemory(long quota) {
    return new Store(null, new MemoryArchive(), Quota.validate(quota), quota);
  }

  /** As {@link #open(Path, long)}, with the default quota. */
  public static Store open(Path folder) {
    return open(folder, DEFAULT_QUOTA, DEFAULT_INDEXED_DB_QUOTA);
  }

  /**
   * Opens the store in a folder, with a quota for each origin. Makes the folder and the store if
   * they are absent.
   *
   * @throws StorageException if the store is damaged, read-only or in a newer format
   * @throws IllegalStateException if {@code org.xerial:sqlite-jdbc} is not among the dependencies,
   *     is too old, or cannot unpack its native library
   */
  public static Store open(Path folder, long quota) {
    return open(folder, Quota.validate(quota), quota);
  }

  private static Store open(Path folder, long quota, long indexedDbQuota) {
    SqliteCheck.require("Store.open: storage in a folder");
    StoreFile file = StoreFile.open("Store.open", folder, FileFormat.LOCAL_STORAGE);
    return new Store(file, new FileArchive(file.folder()), quota, indexedDbQuota);
  }

  /**
   * A new view of an origin's items. All views of one origin show the same items.
   *
   * @param origin a scheme, a host and perhaps a port, as {@code location.origin} gives them
   * @throws DOMException {@code SecurityError} for {@code "null"}, the opaque origin
   * @throws IllegalArgumentException if the text is no origin
   */
  public Storage getStorage(String origin) {
    String key = OriginKey.of(origin);
    return new Storage(key, areas.computeIfAbsent(key, this::newArea), this::broadcast);
  }

  /** The origins that have items now, sorted. */
  public List<String> getOrigins() {
    if (file != null) {
      return FileArea.origins(file);
    }
    return areas.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 0)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** The most that each origin may store. */
  public long getQuota() {
    return quota;
  }

  /** The store's folder, or null if it is in memory. */
  public @Nullable Path getFolder() {
    return file == null ? null : file.folder();
  }

  /**
   * A new store in memory with this one's items and quota, and none of its databases or listeners.
   */
  public Store copy() {
    Store copy = new Store(null, new MemoryArchive(), quota, IndexedStorage.of(this).quota());
    for (String origin : getOrigins()) {
      Area source = areas.computeIfAbsent(origin, this::newArea);
      // The items may have been written under a larger quota.
      copy.areas.put(origin, new MemoryArea(new Quota(origin, quota), source.items()));
    }
    return copy;
  }

  /**
   * Calls the listener after each change made through this store, on the thread that made it.
   * Changes made through another store on the same folder can be read at once but are not told.
   */
  public void addListener(Consumer<? super StorageChange> listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Undoes one call of {@link #addListener}. */
  public void removeListener(Consumer<? super StorageChange> listener) {
    listeners.remove(listener);
  }

  /**
   * Releases the folder, after which its storages throw {@code InvalidStateError}. No data waits
   * for this call. A store in memory has nothing to release.
   */
  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
    if (archive instanceof FileArchive databases) {
      databases.close();
    }
  }

  private Area newArea(String origin) {
    Quota limit = new Quota(origin, quota);
    return file == null ? new MemoryArea(limit, Map.of()) : new FileArea(file, origin, limit);
  }

  private void broadcast(StorageChange change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
