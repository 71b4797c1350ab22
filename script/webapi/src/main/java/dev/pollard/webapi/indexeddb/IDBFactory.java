package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.WindowStorage;
import dev.pollard.storage.internal.indexed.DatabaseName;
import dev.pollard.storage.internal.indexed.IndexedStorage;
import dev.pollard.storage.internal.indexed.Locks;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An environment's {@code indexedDB}, and what all the objects that come from it share. */
public final class IDBFactory extends PlatformObject {
  private static final SparseField<Environment, IDBFactory> OF_ENVIRONMENT = new SparseField<>();

  final Environment environment;

  /** The requests and connections that must give up their locks when the environment ends. */
  final Set<DatabaseOpening> openings = new LinkedHashSet<>();

  private final IndexedStorage storage;
  private boolean listenerThrew;

  private IDBFactory(Environment environment) {
    this.environment = environment;
    storage = IndexedStorage.of(environment.localStore());
  }

  public static IDBFactory getIndexedDB(Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, IDBFactory::create);
  }

  private static IDBFactory create(Environment environment) {
    IDBFactory factory = new IDBFactory(environment);
    environment.onDiscard(() -> List.copyOf(factory.openings).forEach(DatabaseOpening::abandon));
    return factory;
  }

  public IDBOpenDBRequest open(String name) {
    return request("open", name, opening -> opening.open(null));
  }

  public IDBOpenDBRequest open(String name, long version) {
    if (version == 0) {
      throw new IllegalArgumentException("open: the version must be 1 or more");
    }
    return request("open", name, opening -> opening.open(version));
  }

  public IDBOpenDBRequest deleteDatabase(String name) {
    return request("deleteDatabase", name, DatabaseOpening::delete);
  }

  public CompletableFuture<@Nullable Object> databases() {
    List<Map<String, Object>> found = new ArrayList<>();
    storage
        .versions(WindowStorage.requireKey("databases", environment))
        .forEach(
            (name, version) -> found.add(new TreeMap<>(Map.of("name", name, "version", version))));
    CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    environment.queueTask(() -> result.complete(found));
    return result;
  }

  public int cmp(@Nullable Object first, @Nullable Object second) {
    return Integer.signum(Keys.require("cmp", first).compareTo(Keys.require("cmp", second)));
  }

  private IDBOpenDBRequest request(String operation, String name, Consumer<DatabaseOpening> steps) {
    DatabaseName database =
        new DatabaseName(WindowStorage.requireKey(operation, environment), name);
    IDBOpenDBRequest request = new IDBOpenDBRequest(this);
    if (environment.isActive()) {
      new DatabaseOpening(this, storage.use(database, environment.loop()), request).inTurn(steps);
    }
    return request;
  }

  /** Makes a target's listeners report their exceptions to the environment, through this. */
  void adopt(EventTarget target) {
    TargetRules.GLOBAL.set(target, environment);
    target.setErrorHandler(
        exception -> {
          listenerThrew = true;
          environment.reportException(exception);
        });
  }

  /** Fires an event, and tells whether a listener threw. */
  boolean fireAndSeeIfThrown(EventTarget target, Event event) {
    listenerThrew = false;
    Events.fire(target, event);
    return listenerThrew;
  }

  /** Runs the steps in a task once a claim is granted. */
  void whenGranted(Locks.Claim claim, Runnable steps) {
    whenDone(claim.granted(), claim.isBehindOtherOwner(), steps);
  }

  /**
   * Runs the steps in a task once the future has completed. A wait for this loop's own work must
   * not hold its clock, since that work may depend on a timer.
   */
  void whenDone(CompletableFuture<?> future, boolean needsOtherLoop, Runnable steps) {
    if (future.isDone()) {
      environment.queueTask(steps);
    } else if (needsOtherLoop) {
      environment.whenDone(
          future.copy(), "IndexedDB, waiting for another window", (value, failure) -> steps.run());
    } else {
      var unused = future.thenRun(() -> post(steps));
    }
  }

  /** Queues a task from any thread. */
  void post(Runnable steps) {
    environment.loop().post(environment, steps);
  }
}
