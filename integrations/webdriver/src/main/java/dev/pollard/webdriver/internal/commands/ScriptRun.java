package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.JAVASCRIPT_ERROR;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.SCRIPT_TIMEOUT;

import dev.pollard.dom.Document;
import dev.pollard.html.scripting.HostFunction;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.protocol.CommandException;
import dev.pollard.webdriver.internal.protocol.Json;
import dev.pollard.webdriver.internal.session.Session;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a client's script in the current page, and waits for its result. */
final class ScriptRun {
  private static final String RUNNER = readRunner();

  private final Session session;
  private final Window window;
  private boolean finished;
  private @Nullable Object result;
  private @Nullable CommandException failure;

  ScriptRun(Call call) {
    session = call.session();
    window = call.window();
  }

  /** The script is the body of a function. With a callback, that is its last argument. */
  @Nullable Object run(String script, List<?> arguments, boolean withCallback) {
    Document document = window.getDocument();
    try {
      start(script, arguments, withCallback);
    } catch (ScriptException e) {
      throw JAVASCRIPT_ERROR.because(e.getDescription());
    } catch (ScriptLimitException e) {
      throw SCRIPT_TIMEOUT.because(String.valueOf(e.getMessage()));
    }
    long millis = Objects.requireNonNullElse(session.timeouts().script(), Long.MAX_VALUE);
    BooleanSupplier left = () -> window.getClosed() || window.getDocument() != document;
    boolean ended =
        session
            .pace()
            .waitUntil(
                () -> finished || session.thread().wasPrompted() || left.getAsBoolean(), millis);
    if (failure != null) {
      throw failure;
    } else if (!ended) {
      throw SCRIPT_TIMEOUT.because("the script gave no result within " + millis + " ms");
    } else if (!finished && left.getAsBoolean()) {
      throw JAVASCRIPT_ERROR.because("document unloaded while waiting for result");
    }
    return result;
  }

  private void start(String script, List<?> arguments, boolean withCallback) {
    // chromedriver lets a script use await.
    Object function = compile(script.contains("await") ? "async function" : "function", script);
    HostFunction refer = this::refer;
    HostFunction succeed = values -> finish(Json.parse(String.valueOf(values.get(0))), null);
    HostFunction fail =
        values -> finish(null, JAVASCRIPT_ERROR.because(String.valueOf(values.get(0))));
    ScriptValue runner = (ScriptValue) Objects.requireNonNull(compile("function", RUNNER).call());
    runner.call(function, arguments, withCallback, refer, succeed, fail);
  }

  /**
   * Evaluated code is parsed again at each URL, but a function's constructor keeps what it has
   * parsed. That matters, since clients send the same long scripts on every page.
   */
  private ScriptValue compile(String keyword, String body) {
    ScriptValue constructor =
        window.evaluate("(" + keyword + " () {}).constructor", ScriptValue.class);
    return (ScriptValue) Objects.requireNonNull(constructor.call(body));
  }

  /** A stale element is an error of its own, which the script's side would not pass on. */
  private @Nullable Object refer(List<@Nullable Object> values) {
    try {
      return session.references().toJson(values.get(0));
    } catch (CommandException e) {
      finish(null, e);
      throw e;
    }
  }

  private boolean finish(@Nullable Object value, @Nullable CommandException error) {
    if (!finished) {
      finished = true;
      result = value;
      failure = error;
    }
    return true;
  }

  private static String readRunner() {
    try (InputStream in = ScriptRun.class.getResourceAsStream("run-script.js")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
