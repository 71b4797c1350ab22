package dev.pollard.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.NodeList;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.LoadStage;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.WaitException;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Store;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A window on a source, set up and waited for as the options say. */
final class Browser implements AutoCloseable {
  private static final int MOST_REFRESHES = 20;

  /**
   * An open connection lets the clock run only at the real pace, so idleness is awaited in parts.
   */
  private static final int PARTS_OF_IDLE_WAIT = 3;

  private static final Duration PATIENCE_AFTER_MATCH = Duration.ofSeconds(1);

  private final Arguments arguments;
  private final NetworkFlags network;
  private final Streams streams;
  private final Store store;
  private final Window window;

  // Held back while the page opens, since a failure to open is reported by itself.
  private final List<Throwable> earlyErrors = new ArrayList<>();
  private boolean opened;

  Browser(Source source, Arguments arguments, Streams streams) throws IOException {
    this.arguments = arguments;
    this.streams = streams;
    UnsafeWarning.silence();
    network = new NetworkFlags(arguments);
    WindowOptions.Builder options = options();
    String folder = arguments.value(Flag.STORAGE);
    store = folder == null ? Store.inMemory() : Store.open(AsciiLocale.path(folder));
    String pageUrl = Objects.requireNonNullElse(arguments.value(Flag.URL), source.toString());
    try {
      window = source.open(options.profile(new Profile(store)), network.loader(pageUrl));
    } catch (IOException | RuntimeException e) {
      release();
      throw e;
    }
    opened = true;
    earlyErrors.forEach(this::report);
    try {
      if (source.isUrl() && !arguments.has(Flag.SCRIPTS) && !arguments.has(Flag.WAIT_FOR)) {
        followRefreshes();
      }
      checkStatus();
      if (!arguments.has(Flag.EVAL) || !arguments.has(Flag.WAIT_FOR)) {
        settle(); // Otherwise what is waited for may be the work of --eval, which comes later.
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private WindowOptions.Builder options() {
    boolean waitsForMatch = arguments.has(Flag.WAIT_FOR) && !arguments.has(Flag.EVAL);
    WindowLimits.Builder limits = WindowLimits.builder().maxRealTime(network.timeout());
    if (network.timeout().compareTo(WindowLimits.DEFAULT.getMaxClockTime()) > 0) {
      limits.maxClockTime(network.timeout());
    }
    WindowOptions.Builder options =
        WindowOptions.builder()
            .scripts(arguments.has(Flag.SCRIPTS))
            .realClock(arguments.has(Flag.REAL_CLOCK))
            .openUntil(waitsForMatch ? LoadStage.STARTED : LoadStage.LOADED)
            .httpCache(!arguments.has(Flag.RECORD) && !arguments.has(Flag.REPLAY))
            .limits(limits.build())
            .onError(this::report)
            .onConsole(arguments.has(Flag.CONSOLE) ? streams.err()::println : message -> {});
    String userAgent = network.userAgent();
    return userAgent == null ? options : options.userAgent(userAgent);
  }

  private void checkStatus() throws IOException {
    ResourceResponse response = window.getResponse();
    if (response != null && response.getStatus() >= 400) {
      throw new IOException("the server answered " + response.getStatus());
    }
  }

  private void report(Throwable error) {
    if (opened) {
      streams.complain(
          (error instanceof ScriptException ? "the page threw " : "") + Failure.describe(error));
    } else {
      earlyErrors.add(error);
    }
  }

  Window window() {
    return window;
  }

  /** Evaluates the code, awaits its promise, and for {@code --eval} lets the page react. */
  @Nullable Object evaluate(String code) {
    // As in a browser's console, braces around everything are an object and not a block.
    String stripped = code.strip();
    boolean object =
        stripped.startsWith("{") && stripped.endsWith("}") && !arguments.has(Flag.EVAL);
    Object value = window.await(window.evaluate(object ? "(" + stripped + ")" : code));
    if (arguments.has(Flag.EVAL)) {
      settle();
    }
    return value;
  }

  String toJson(@Nullable Object value) {
    if (value instanceof Node node) {
      return new JsonPrimitive(describe(node)).toString();
    }
    if (value instanceof NodeList<?> || value instanceof HTMLCollection<?>) {
      JsonArray nodes = new JsonArray();
      ((Iterable<?>) value).forEach(node -> nodes.add(describe((Node) node)));
      return nodes.toString();
    }
    Object json =
        value instanceof ScriptValue script
            ? script.toJson()
            : window.evaluate("JSON", ScriptValue.class).invoke("stringify", value);
    return String.valueOf(json);
  }

  /** JSON has no form for a node, and would give {@code {}}. */
  private static String describe(Node node) {
    return node instanceof Element element
        ? element.getOuterHTML()
        : Objects.requireNonNullElseGet(node.getNodeValue(), () -> Reports.markup(node, false));
  }

  private void settle() {
    String selector = arguments.value(Flag.WAIT_FOR);
    if (selector != null) {
      waitFor(selector);
    } else if (arguments.has(Flag.SCRIPTS) || arguments.has(Flag.EVAL)) {
      runUntilIdle();
    }
  }

  /** A refresh with no delay is a redirect. */
  private void followRefreshes() {
    for (int i = 0;
        i < MOST_REFRESHES && window.getPending().stream().anyMatch(Browser::isImmediateRefresh);
        i++) {
      window.advanceClock(Duration.ZERO);
      window.waitForLoad();
    }
  }

  private static boolean isImmediateRefresh(String work) {
    return work.startsWith("refresh to ") && work.endsWith("due in 0 ms");
  }

  /** The first match may come before the rest of the page, which gets a moment to follow. */
  private void waitFor(String selector) {
    window.waitFor(selector);
    try {
      window.waitUntil(this::isLoaded, PATIENCE_AFTER_MATCH);
    } catch (WaitException e) {
      firstRequest().ifPresent(work -> streams.complain("stopped waiting for " + work));
    }
    window.waitFor(selector);
  }

  private boolean isLoaded() {
    return !(window.getDocument() instanceof HTMLDocument page)
        || page.getReadyState().equals("complete");
  }

  /**
   * Timers that never end are ordinary, but a request that is still open may be what the page
   * lacks.
   */
  private void runUntilIdle() {
    Duration part = network.timeout().dividedBy(PARTS_OF_IDLE_WAIT);
    Duration left = window.getOptions().getLimits().getMaxClockTime();
    long start = System.nanoTime();
    while (!window.runUntilIdle(Collections.min(List.of(part, left)))) {
      left = left.minus(part);
      boolean connected = window.getPending().stream().anyMatch(work -> work.endsWith(", open"));
      boolean late = System.nanoTime() - start >= network.timeout().toNanos();
      if (connected || late || left.isNegative() || left.isZero() || firstRequest().isPresent()) {
        firstRequest()
            .ifPresent(
                work -> streams.complain("stopped waiting for " + work + "; try --wait-for"));
        return;
      }
    }
  }

  private Optional<String> firstRequest() {
    return window.getPending().stream().filter(work -> work.endsWith("in flight")).findFirst();
  }

  @Override
  public void close() {
    window.close();
    release();
  }

  private void release() {
    store.close();
    network.finishRecording();
  }
}
