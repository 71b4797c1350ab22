package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.storage.internal.indexed.Upgrade;
import dev.pollard.webapi.dom.DOMStringList;
import dev.pollard.webidl.DOMException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/IndexedDB/#transaction">transaction</a> and its stores. */
public final class IDBTransaction extends EventTarget {
  static final String UPGRADE = "versionchange";

  final Transaction data;
  final TransactionRun run;

  private final IDBDatabase connection;
  private final String mode;
  private final String durability;
  private final Map<ObjectStore, IDBObjectStore> handles = new HashMap<>();
  private @Nullable Upgrade upgrade;

  /** Null while an upgrade runs, whose stores are whichever the database has. */
  private @Nullable Set<String> storeNames;

  IDBTransaction(IDBDatabase connection, Transaction data, String mode, String durability) {
    this.connection = connection;
    this.data = data;
    this.mode = mode;
    this.durability = durability;
    storeNames =
        data.scope().stream().map(ObjectStore::name).collect(Collectors.toCollection(TreeSet::new));
    run = new TransactionRun(this, connection.factory, data);
    connection.factory.adopt(this);
    if (durability.equals("strict")) {
      data.syncOnCommit();
    }
  }

  public DOMStringList getObjectStoreNames() {
    return new DOMStringList(storeNames());
  }

  public String getMode() {
    return mode;
  }

  public String getDurability() {
    return durability;
  }

  public IDBDatabase getDb() {
    return connection;
  }

  public @Nullable DOMException getError() {
    return run.error();
  }

  public IDBObjectStore objectStore(String name) {
    run.checkUnfinished("objectStore");
    if (!storeNames().contains(name)) {
      throw new DOMException(
          "objectStore: the transaction has no object store \"" + name + "\"",
          DOMException.NOT_FOUND_ERROR);
    }
    return handleOf(connection.storeNamed("objectStore", name));
  }

  public void commit() {
    run.requestCommit();
  }

  public void abort() {
    run.requestAbort();
  }

  @Override
  protected EventTarget getEventParent(Event event) {
    return connection;
  }

  Realm realm() {
    return connection.factory.environment.realm();
  }

  IDBObjectStore handleOf(ObjectStore store) {
    return handles.computeIfAbsent(store, key -> new IDBObjectStore(this, store));
  }

  void checkWritable(String operation) {
    run.checkActive(operation);
    if (mode.equals("readonly")) {
      throw new DOMException(
          operation + ": the transaction is read-only", DOMException.READ_ONLY_ERROR);
    }
  }

  void upgradeTo(long version) {
    upgrade = data.upgradeTo(version);
    storeNames = null;
  }

  /** The way to change the schema, or an {@code InvalidStateError} if this is no upgrade. */
  Upgrade upgrade(String operation) {
    if (upgrade == null) {
      throw notUpgrading(operation);
    }
    return upgrade;
  }

  static DOMException notUpgrading(String operation) {
    return new DOMException(
        operation + ": only an upgrade can change the schema", DOMException.INVALID_STATE_ERROR);
  }

  /** Fixes the names that script sees, as the commit or the rollback has left them. */
  void keepNames() {
    if (upgrade != null) {
      storeNames = new TreeSet<>(connection.database.stores().keySet());
      connection.readVersion();
    }
    handles.values().forEach(IDBObjectStore::keepNames);
  }

  private Set<String> storeNames() {
    return storeNames == null ? connection.database.stores().keySet() : storeNames;
  }
}
