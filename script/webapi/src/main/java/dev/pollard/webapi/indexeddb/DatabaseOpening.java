package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Database;
import dev.pollard.storage.internal.indexed.DatabaseConnection;
import dev.pollard.storage.internal.indexed.DatabaseUse;
import dev.pollard.webidl.DOMException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/IndexedDB/#opening">Opens</a> or deletes a database for one
 * request. It lasts until the connection that it made has closed.
 */
final class DatabaseOpening {
  final IDBFactory factory;
  final DatabaseUse use;

  private final IDBOpenDBRequest request;
  private @Nullable IDBDatabase connection;
  private boolean answered;

  DatabaseOpening(IDBFactory factory, DatabaseUse use, IDBOpenDBRequest request) {
    this.factory = factory;
    this.use = use;
    this.request = request;
    factory.openings.add(this);
  }

  /** Runs the steps when all earlier requests for the database have been answered. */
  void inTurn(Consumer<DatabaseOpening> steps) {
    factory.whenGranted(use.turn(), () -> attempt(() -> steps.accept(this)));
  }

  void open(@Nullable Long wanted) {
    Database database = use.load();
    long current = database.version();
    long version = wanted == null ? Math.max(1, current) : wanted;
    if (version < current) {
      throw new DOMException(
          "open: %s has version %s, which is above %s".formatted(database.name(), current, version),
          DOMException.VERSION_ERROR);
    } else if (version == current) {
      answer(request.succeed(connect(database)));
    } else if (use.connections().isEmpty()) {
      upgrade(connect(database), version);
    } else {
      afterOthersClose(current, version, () -> open(wanted));
    }
  }

  void delete() {
    if (use.connections().isEmpty()) {
      long oldVersion = use.delete();
      request.succeed(ScriptValue.UNDEFINED);
      answer(new IDBVersionChangeEvent("success", oldVersion, null));
    } else {
      afterOthersClose(use.load().version(), null, this::delete);
    }
  }

  private IDBDatabase connect(Database database) {
    connection = new IDBDatabase(this, database);
    return connection;
  }

  private void afterOthersClose(long oldVersion, @Nullable Long newVersion, Runnable steps) {
    List<DatabaseConnection> others = use.connections();
    others.forEach(other -> other.announceVersionChange(oldVersion, newVersion));
    // Posted like the announcements, so that this loop's connections have heard theirs first.
    factory.post(
        () -> {
          if (!others.stream().allMatch(DatabaseConnection::isClosing)) {
            Events.fire(request, new IDBVersionChangeEvent("blocked", oldVersion, newVersion));
          }
          awaitClosing(others.iterator(), steps);
        });
  }

  private void awaitClosing(Iterator<DatabaseConnection> others, Runnable steps) {
    if (others.hasNext()) {
      DatabaseConnection other = others.next();
      boolean elsewhere = other.owner() != factory.environment.loop();
      factory.whenDone(other.closed(), elsewhere, () -> awaitClosing(others, steps));
    } else {
      attempt(steps);
    }
  }

  /** <a href="https://w3c.github.io/IndexedDB/#upgrade-transaction-steps">Upgrades</a> it. */
  private void upgrade(IDBDatabase opened, long version) {
    long oldVersion = opened.getVersion();
    IDBTransaction transaction = opened.beginUpgrade(version, this::upgradeEnded);
    request.succeed(opened);
    request.transaction = transaction;
    transaction.run.fireWhileActive(
        request, new IDBVersionChangeEvent("upgradeneeded", oldVersion, version));
  }

  private void upgradeEnded(boolean committed) {
    IDBDatabase opened = Objects.requireNonNull(connection);
    request.transaction = null;
    if (!committed) {
      request.restart();
    }
    factory.environment.queueTask(
        () -> {
          if (committed && !opened.isClosing()) {
            answer(request.succeed(opened));
          } else {
            String cause = committed ? "the connection was closed" : "the upgrade was aborted";
            fail(new DOMException("open: " + cause, DOMException.ABORT_ERROR));
          }
        });
  }

  private void attempt(Runnable steps) {
    try {
      steps.run();
    } catch (DOMException e) {
      fail(e);
    }
  }

  private void fail(DOMException error) {
    if (connection != null) {
      connection.close();
    }
    answer(request.fail(error));
  }

  private void answer(Event event) {
    Events.fire(request, event);
    answered = true;
    use.turn().release();
    endIfIdle();
  }

  /** Ends this once the request has been answered and no connection is left. */
  void endIfIdle() {
    if (answered && (connection == null || connection.isClosed())) {
      end();
    }
  }

  /** Rolls back and closes with no event, as the environment ends. */
  void abandon() {
    if (connection != null) {
      connection.abandon();
    }
    end();
  }

  private void end() {
    if (factory.openings.remove(this)) {
      use.end();
    }
  }
}
