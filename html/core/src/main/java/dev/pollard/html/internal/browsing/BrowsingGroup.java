package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.ScriptEngine;
import dev.pollard.html.internal.fetch.Network;
import dev.pollard.html.internal.loop.Clock;
import dev.pollard.html.internal.loop.EventLoop;
import dev.pollard.html.internal.loop.TaskOwner;
import dev.pollard.html.net.HttpLoader;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.StorageChange;
import dev.pollard.webidl.internal.PlatformObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a window shares with its frames and popups: options, event loop, network and engine. */
public final class BrowsingGroup extends PlatformObject implements TaskOwner {
  private final WindowOptions options;
  private final Profile profile;
  private final EventLoop loop;
  private final Network network;
  private final ErrorLog errors;
  private final Downloads downloads = new Downloads(this);

  private final Consumer<StorageChange> storageListener;

  /** The embedder's window first, then its popups. */
  private final List<BrowsingContext> topLevel = new ArrayList<>();

  private @Nullable Agent agent;
  private int frames;
  private long waits;
  private volatile boolean closed;

  private BrowsingGroup(WindowOptions options, ResourceLoader loader) {
    this.options = options;
    profile = Objects.requireNonNullElseGet(options.getProfile(), Profile::new);
    Instant start = Objects.requireNonNullElseGet(options.getStartTime(), Instant::now);
    Clock clock = options.getRealClock() ? Clock.real(start) : Clock.virtual(start);
    loop = new EventLoop(clock, options.getLimits().getMaxClockHold());
    errors = new ErrorLog(options.getErrorListener());
    network =
        new Network(
            loader,
            profile.getCookies(),
            options.getUserAgent(),
            options.getLanguages(),
            options.getLimits().getMaxRedirects(),
            Objects.requireNonNullElse(
                options.getHttpCache(),
                loader instanceof HttpLoader || loader == ResourceLoader.standard()),
            () -> (long) clock.toEpochMillis(clock.micros()));
    storageListener = new LocalStorageListener(this, profile.getLocalStorage());
    profile.getLocalStorage().addListener(storageListener);
  }

  /** Starts a group and returns its first window, which shows {@code about:blank}. */
  public static BrowsingContext open(
      WindowOptions options, Supplier<ResourceLoader> defaultLoader) {
    if (options.getScripts()) {
      ScriptEngine.find(); // Says at once if the dependency is missing.
    }
    ResourceLoader loader = Objects.requireNonNullElseGet(options.getLoader(), defaultLoader);
    return BrowsingContext.createTopLevel(new BrowsingGroup(options, loader), null, "");
  }

  public WindowOptions options() {
    return options;
  }

  public Profile profile() {
    return profile;
  }

  @Override
  public EventLoop loop() {
    return loop;
  }

  public Network network() {
    return network;
  }

  public ErrorLog errors() {
    return errors;
  }

  public Downloads downloads() {
    return downloads;
  }

  /** The engine, started now if nothing has needed it yet. */
  public Agent agent() {
    if (agent == null) {
      if (closed) {
        throw new IllegalStateException("The window is closed");
      }
      agent = Agents.start(this);
      loop.microtasks().handOverTo(agent);
    }
    return agent;
  }

  /** Lets the next script start a new engine, since this one has closed itself. */
  void forgetAgent() {
    loop.microtasks().clear();
    agent = null;
  }

  @Nullable Agent startedAgent() {
    return agent;
  }

  List<BrowsingContext> topLevel() {
    return topLevel;
  }

  /** The open windows that pages have opened, oldest first. */
  public List<Window> popups() {
    return topLevel.stream().skip(1).map(BrowsingContext::window).toList();
  }

  int frames() {
    return frames;
  }

  void countFrames(int difference) {
    frames += difference;
  }

  /** Marks the start of a call by the embedder, from which navigations are counted anew. */
  public void startWait() {
    waits++;
  }

  long waits() {
    return waits;
  }

  @Override
  public boolean isActive() {
    return !closed;
  }

  @Override
  public void reportException(Throwable exception) {
    errors.add(exception);
  }

  /** Drops every page, without telling it. */
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    profile.getLocalStorage().removeListener(storageListener);
    List.copyOf(topLevel).forEach(BrowsingContext::destroy);
    loop.cancelAll(this);
    loop.microtasks().clear();
    if (agent != null) {
      agent.close();
    }
  }
}
