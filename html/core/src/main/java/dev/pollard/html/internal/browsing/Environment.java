package dev.pollard.html.internal.browsing;

import dev.pollard.events.EventTarget;
import dev.pollard.html.events.ErrorEventInit;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.Network;
import dev.pollard.html.internal.loop.EventLoop;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.internal.loop.TaskOwner;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Store;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where script runs, as the standard's <a
 * href="https://html.spec.whatwg.org/#environment-settings-object">settings object</a> describes
 * it: an origin, a realm, tasks, time and the network. It knows no document; a {@link Page} adds
 * one. State that lasts as long as the environment belongs in a {@code SparseField} on it.
 */
public abstract class Environment extends PlatformObject implements Global, TaskOwner {
  private final BrowsingGroup group;
  private final Origin origin;
  private final long startMicros;
  private final ExceptionReports reports = new ExceptionReports(this);
  private final List<Runnable> discardSteps = new ArrayList<>();
  private volatile boolean active = true;

  protected Environment(BrowsingGroup group, Origin origin) {
    this.group = group;
    this.origin = origin;
    // No script in a browser ever reads a time of 0, and some take it for "not set".
    startMicros = group.loop().clock().micros() - 1000;
  }

  public static Environment of(RealmHost host) {
    return (Environment) host.global();
  }

  public BrowsingGroup group() {
    return group;
  }

  public WindowOptions options() {
    return group().options();
  }

  public Origin origin() {
    return origin;
  }

  public Store localStore() {
    return group().profile().getLocalStorage();
  }

  // Scripts

  public abstract RealmHost host();

  /** What script knows as {@code self}, where errors are reported. */
  public abstract EventTarget globalTarget();

  /** The realm, made now if no script has needed it yet. */
  public Realm realm() {
    return host().realm();
  }

  /** Runs a script and reports what it throws. */
  public void runClassicScript(SourceText script) {
    runAndReport(() -> realm().run(script, this::reportException));
  }

  public boolean isRunningScript() {
    Agent agent = group().startedAgent();
    return agent != null && agent.isRunningScript();
  }

  @Override
  public void reportException(Throwable exception) {
    Agent agent = group().startedAgent();
    RealmHost thrower = agent == null ? null : agent.originOf(exception);
    (thrower == null ? this : of(thrower)).reports.report(exception);
  }

  /** Takes an exception whose {@code error} event nobody here has cancelled. */
  protected void passOnUnhandled(ScriptException exception, ErrorEventInit event) {
    reports.logUncaught(exception);
  }

  public ExceptionReports reports() {
    return reports;
  }

  public void console(ConsoleMessage.Level level, String text) {
    options().getConsoleListener().accept(new ConsoleMessage(level, text));
  }

  // Tasks and time

  @Override
  public EventLoop loop() {
    return group().loop();
  }

  public void queueTask(Runnable steps) {
    loop().queueTask(this, steps);
  }

  @Override
  public void queueMicrotask(Runnable steps) {
    loop().microtasks().queue(this, steps);
  }

  /** Runs the steps after a delay on the window's clock. A failed wait shows the description. */
  public Scheduled schedule(double millis, String description, Runnable steps) {
    return loop().schedule(this, millis, description, steps);
  }

  /** See {@link EventLoop#whenDone}. */
  public <T> void whenDone(
      CompletableFuture<T> future,
      String description,
      BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    loop().whenDone(this, future, description, steps);
  }

  @Override
  public double now() {
    return (loop().clock().read() - startMicros) / 1000.0;
  }

  /** When the environment began, in milliseconds since 1970. */
  public double timeOrigin() {
    return loop().clock().toEpochMillis(startMicros);
  }

  // Loading

  public Network network() {
    return group().network();
  }

  public abstract FetchClient fetchClient();

  /** What relative URLs are resolved against. */
  public abstract UrlRecord baseUrl();

  /** Resolves a URL, with its query in the environment's own encoding. Null if it is invalid. */
  public abstract @Nullable UrlRecord parseUrl(String input);

  /**
   * Fetches and then runs the steps in a task, with null after a network error. That error goes to
   * the console.
   */
  public void fetchSubresource(FetchRequest request, Consumer<@Nullable FetchResponse> steps) {
    whenDone(
        network().fetch(request, fetchClient()),
        request.toString(),
        (response, failure) -> {
          if (failure != null) {
            console(ConsoleMessage.Level.ERROR, String.valueOf(failure.getMessage()));
          }
          steps.accept(response);
        });
  }

  // The end

  /** False once the page has been left, its frame removed or its window closed. */
  @Override
  public boolean isActive() {
    return active;
  }

  /** Runs the steps when the environment ends, or at once if it has. They must not run script. */
  public void onDiscard(Runnable steps) {
    if (active) {
      discardSteps.add(steps);
    } else {
      steps.run();
    }
  }

  /** Gives up whatever is still loading, as the environment ends. */
  protected abstract void abandonLoading();

  protected final void discard() {
    if (!active) {
      return;
    }
    active = false;
    abandonLoading();
    loop().cancelAll(this);
    discardSteps.forEach(Runnable::run);
    discardSteps.clear();
  }
}
