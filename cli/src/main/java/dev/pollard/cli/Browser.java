package dev.pollard.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.NodeList;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A window on a source, set up and waited for as the options say. */
final class Browser implements AutoCloseable {
  private final Arguments arguments;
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
    String folder = arguments.value(Flag.STORAGE);
    this.store = folder == null ? Store.inMemory() : Store.open(AsciiLocale.path(folder));
    WindowOptions.Builder options =
        WindowOptions.builder()
            .scripts(arguments.has(Flag.SCRIPTS))
            .realClock(arguments.has(Flag.REAL_CLOCK))
            .profile(new Profile(store))
            .onError(this::report)
            .onConsole(arguments.has(Flag.CONSOLE) ? streams.err()::println : message -> {});
    this.window =
        source.open(
            options,
            arguments.has(Flag.OFFLINE)
                ? ResourceLoader.files().orElse(Browser::refuse)
                : ResourceLoader.standard());
    opened = true;
    earlyErrors.forEach(this::report);
    ResourceResponse response = window.getResponse();
    if (response != null && response.getStatus() >= 400) {
      close();
      throw new IOException("the server answered " + response.getStatus());
    }
    // What is waited for may be the work of --eval, which comes later.
    if (!arguments.has(Flag.EVAL) || !arguments.has(Flag.WAIT_FOR)) {
      settle();
    }
  }

  private static ResourceResponse refuse(ResourceRequest request) throws IOException {
    throw new IOException(request + ": --offline forbids the network");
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
      window.waitFor(selector);
    } else if (arguments.has(Flag.SCRIPTS) || arguments.has(Flag.EVAL)) {
      runUntilIdle();
    }
  }

  /**
   * Timers that never end are ordinary, but a request that is still open may be what the page
   * lacks.
   */
  private void runUntilIdle() {
    if (!window.runUntilIdle()) {
      window.getPending().stream()
          .filter(work -> work.endsWith("in flight"))
          .findFirst()
          .ifPresent(
              work ->
                  streams.complain(
                      "stopped waiting for " + work + "; try --wait-for with --real-clock"));
    }
  }

  @Override
  public void close() {
    window.close();
    store.close();
  }
}
