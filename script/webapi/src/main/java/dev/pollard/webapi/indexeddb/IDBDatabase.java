package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.storage.internal.indexed.Database;
import dev.pollard.storage.internal.indexed.DatabaseConnection;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.webapi.dom.DOMStringList;
import dev.pollard.webidl.DOMException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/IndexedDB/#database-interface">connection</a> to a database. */
public final class IDBDatabase extends EventTarget implements DatabaseConnection {
  final IDBFactory factory;
  final Database database;

  private final DatabaseOpening opening;
  private final Set<IDBTransaction> transactions = new LinkedHashSet<>();
  private final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
  private long version;
  private @Nullable IDBTransaction upgrading;
  private volatile boolean closing;

  /** Set as it closes, after which another connection may change the database. */
  private @Nullable List<String> lastStoreNames;

  IDBDatabase(DatabaseOpening opening, Database database) {
    this.opening = opening;
    this.database = database;
    factory = opening.factory;
    version = database.version();
    factory.adopt(this);
    opening.use.connect(this);
  }

  public String getName() {
    return database.name().name();
  }

  public long getVersion() {
    return version;
  }

  public DOMStringList getObjectStoreNames() {
    return new DOMStringList(lastStoreNames == null ? database.stores().keySet() : lastStoreNames);
  }

  public IDBTransaction transaction(String storeName, String mode, IDBTransactionOptions options) {
    return transaction(List.of(storeName), mode, options);
  }

  public IDBTransaction transaction(
      List<String> storeNames, String mode, IDBTransactionOptions options) {
    if (upgrading != null || closing) {
      String cause = closing ? "the connection is closing" : "an upgrade is running";
      throw new DOMException("transaction: " + cause, DOMException.INVALID_STATE_ERROR);
    }
    List<ObjectStore> scope =
        new TreeSet<>(storeNames).stream().map(name -> storeNamed("transaction", name)).toList();
    if (scope.isEmpty()) {
      throw new DOMException(
          "transaction: no object store is named", DOMException.INVALID_ACCESS_ERROR);
    } else if (mode.equals(IDBTransaction.UPGRADE)) {
      throw new IllegalArgumentException("transaction: the mode must be readonly or readwrite");
    }
    Transaction data = opening.use.newTransaction(database, scope, !mode.equals("readonly"));
    IDBTransaction transaction = new IDBTransaction(this, data, mode, options.getDurability());
    transactions.add(transaction);
    transaction.run.beginInTurn();
    return transaction;
  }

  public IDBObjectStore createObjectStore(String name, IDBObjectStoreParameters options) {
    String operation = "createObjectStore";
    IDBTransaction transaction = requireUpgrade(operation);
    Object given = options.getKeyPath();
    KeyPath path = given == null ? null : KeyPaths.parse(operation, given);
    checkNameIsFree(operation, name);
    if (options.getAutoIncrement()
        && path != null
        && (path.isList() || path.toString().isEmpty())) {
      throw new DOMException(
          operation + ": with autoIncrement, the key path cannot be empty or an array",
          DOMException.INVALID_ACCESS_ERROR);
    }
    return transaction.handleOf(
        transaction.upgrade(operation).createStore(name, path, options.getAutoIncrement()));
  }

  public void deleteObjectStore(String name) {
    String operation = "deleteObjectStore";
    IDBTransaction transaction = requireUpgrade(operation);
    ObjectStore store = storeNamed(operation, name);
    transaction.upgrade(operation).deleteStore(store);
    transaction.run.addStep(() -> transaction.data.delete(store, KeyRange.ALL));
  }

  public void close() {
    closing = true;
    closeIfIdle();
  }

  ObjectStore storeNamed(String operation, String name) {
    ObjectStore store = database.stores().get(name);
    if (store == null) {
      throw new DOMException(
          operation + ": " + database.name() + " has no object store \"" + name + "\"",
          DOMException.NOT_FOUND_ERROR);
    }
    return store;
  }

  void checkNameIsFree(String operation, String name) {
    if (database.stores().containsKey(name)) {
      throw new DOMException(
          operation + ": there is an object store \"" + name + "\" already",
          DOMException.CONSTRAINT_ERROR);
    }
  }

  private IDBTransaction requireUpgrade(String operation) {
    if (upgrading == null) {
      throw IDBTransaction.notUpgrading(operation);
    }
    upgrading.run.checkActive(operation);
    return upgrading;
  }

  /** The consumer hears whether it committed, after its last event. */
  IDBTransaction beginUpgrade(long newVersion, Consumer<Boolean> ended) {
    Transaction data =
        opening.use.newTransaction(database, List.copyOf(database.stores().values()), true);
    IDBTransaction transaction = new IDBTransaction(this, data, IDBTransaction.UPGRADE, "default");
    transaction.run.beginNow(ended);
    transaction.upgradeTo(newVersion);
    transactions.add(transaction);
    upgrading = transaction;
    version = newVersion;
    return transaction;
  }

  /** Takes up the version that an upgrade has left, whether it committed or not. */
  void readVersion() {
    version = database.version();
  }

  /** Fires a transaction's last event. */
  void finish(IDBTransaction transaction, Event event) {
    upgrading = null;
    Events.fire(transaction, event);
    transactions.remove(transaction);
    if (database.isOutdated() && !closing) {
      closing = true;
      factory.environment.queueTask(() -> Events.fire(this, "close"));
    }
    closeIfIdle();
  }

  void abandon() {
    transactions.forEach(transaction -> transaction.run.abandon());
    transactions.clear();
    close();
  }

  boolean isClosed() {
    return lastStoreNames != null;
  }

  private void closeIfIdle() {
    if (closing && transactions.isEmpty() && !isClosed()) {
      lastStoreNames = List.copyOf(database.stores().keySet());
      opening.use.disconnect();
      closed.complete(null);
      opening.endIfIdle();
    }
  }

  @Override
  public Object owner() {
    return factory.environment.loop();
  }

  @Override
  public boolean isClosing() {
    return closing;
  }

  @Override
  public void announceVersionChange(long oldVersion, @Nullable Long newVersion) {
    factory.post(
        () -> {
          if (!closing) {
            Events.fire(this, new IDBVersionChangeEvent("versionchange", oldVersion, newVersion));
          }
        });
  }

  @Override
  public CompletableFuture<?> closed() {
    return closed;
  }
}
