package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_SESSION_ID;

import dev.pollard.html.window.WindowOptions;
import dev.pollard.webdriver.internal.protocol.CommandException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One client's <a href="https://w3c.github.io/webdriver/#sessions">session</a>. It runs a command
 * at a time, and shares with other sessions only what its options hold.
 */
public final class Session {
  /** How a command stands to the pages. */
  public enum Kind {
    /** It runs no script and needs no loaded page, so an open prompt does not stop it. */
    MANAGES,
    /** It sends the window elsewhere, so it does not wait for a page that is on its way. */
    NAVIGATES,
    /** It looks at the page. */
    READS,
    /** It runs the client's script, and ends early if a prompt opens. */
    RUNS_SCRIPT,
    /** It does what a user would, and the page then gets time to react. A prompt ends it too. */
    ACTS
  }

  private final PageThread thread = new PageThread();
  private final BrowserLog log = new BrowserLog();
  private final Map<Class<?>, Object> parts = new HashMap<>();
  private final Capabilities capabilities;
  private final Windows windows;
  private final References references;
  private final Pace pace;
  private Timeouts timeouts;
  private boolean closed;

  public Session(WindowOptions given, Capabilities capabilities) {
    this.capabilities = capabilities;
    timeouts = capabilities.timeouts();
    AtomicLong requests = new AtomicLong();
    try {
      windows = new Windows(SessionOptions.of(given, capabilities, thread, log, requests));
    } catch (RuntimeException | Error e) {
      thread.close(() -> {});
      throw e;
    }
    references = new References(windows);
    pace = new Pace(windows, requests, capabilities.loadStage(), given.getRealClock());
  }

  /** Runs a command, and returns its result. */
  public synchronized @Nullable Object run(Kind kind, Supplier<@Nullable Object> command) {
    if (closed) {
      throw INVALID_SESSION_ID.because("the session has ended");
    }
    try {
      if (thread.prompt() == null) {
        finished(thread.run(() -> prepare(kind)));
      }
      return kind == Kind.MANAGES ? command.get() : runInPage(kind, command);
    } finally {
      pace.noteEndOfCommand();
    }
  }

  private Kind prepare(Kind kind) {
    pace.catchUp();
    if (kind != Kind.MANAGES && kind != Kind.NAVIGATES) {
      awaitLoad();
    }
    return kind;
  }

  private @Nullable Object runInPage(Kind kind, Supplier<@Nullable Object> command) {
    handlePrompts();
    CompletableFuture<@Nullable Object> result =
        thread.run(
            () -> {
              Object value = command.get();
              if (kind == Kind.ACTS) {
                pace.react();
                awaitLoad();
              }
              return value;
            });
    if (kind == Kind.READS) {
      handlePrompts();
    }
    return finished(result);
  }

  /** The outcome of steps that have ended; null for those that a prompt has stopped. */
  private static @Nullable Object finished(CompletableFuture<?> result) {
    return result.isDone() ? PageThread.outcomeOf(result) : null;
  }

  /** A page that opens one prompt after another cannot hold a command for ever. */
  private void handlePrompts() {
    int left = 100;
    for (Prompt prompt = thread.prompt(); prompt != null; prompt = thread.prompt()) {
      if (left-- == 0) {
        throw CommandException.unexpectedAlert(prompt.message());
      }
      capabilities.promptPolicy().apply(prompt, thread);
    }
  }

  public void awaitLoad() {
    pace.awaitLoad(timeouts.pageLoad());
  }

  /** Tries the condition for as long as the implicit wait lasts, and returns whether it holds. */
  public boolean waitImplicitly(BooleanSupplier condition) {
    return pace.waitUntil(condition, timeouts.implicit());
  }

  /** Whether a command can still be run. A session ends with its last window. */
  public synchronized boolean hasWindows() {
    return !closed && !windows.all().isEmpty();
  }

  public synchronized void close() {
    if (!closed) {
      closed = true;
      thread.close(windows::closeAll);
    }
  }

  /** The state that a group of commands keeps in this session, made on first use. */
  public <T> T part(Class<T> type, Supplier<T> maker) {
    return type.cast(parts.computeIfAbsent(type, unused -> maker.get()));
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  public Timeouts timeouts() {
    return timeouts;
  }

  public void setTimeouts(Timeouts timeouts) {
    this.timeouts = timeouts;
  }

  public PageThread thread() {
    return thread;
  }

  public Windows windows() {
    return windows;
  }

  public References references() {
    return references;
  }

  public Pace pace() {
    return pace;
  }

  public BrowserLog log() {
    return log;
  }
}
