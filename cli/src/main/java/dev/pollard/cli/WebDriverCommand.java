package dev.pollard.cli;

import dev.pollard.html.window.WindowOptions;
import dev.pollard.webdriver.WebDriverServer;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Serves the WebDriver protocol until the process is stopped. */
final class WebDriverCommand {
  static final List<Flag> FLAGS =
      List.of(
          Flag.PORT,
          Flag.MAX_SESSIONS,
          Flag.REAL_CLOCK,
          Flag.OFFLINE,
          Flag.PROXY,
          Flag.USER_AGENT,
          Flag.REPLAY,
          Flag.CONSOLE,
          Flag.HELP);

  private static final int USUAL_PORT = 4444;

  private WebDriverCommand() {}

  static boolean run(Arguments arguments, Streams streams) throws IOException {
    if (!arguments.sources().equals(List.of("-"))) {
      throw new Failure("webdriver takes no file or URL; see pollard webdriver --help");
    }
    UnsafeWarning.silence();
    try (WebDriverServer server = start(arguments, streams)) {
      streams.println("Listening on " + server.getUri());
      streams.out().flush();
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  private static WebDriverServer start(Arguments arguments, Streams streams) {
    int port = number(arguments, Flag.PORT, USUAL_PORT);
    try {
      WebDriverServer.Builder server = WebDriverServer.builder().port(port);
      if (arguments.has(Flag.MAX_SESSIONS)) {
        server.maxSessions(number(arguments, Flag.MAX_SESSIONS, 0));
      }
      return server.options(options(arguments, streams)).start();
    } catch (IOException e) {
      throw new Failure("cannot serve on port " + port, e);
    }
  }

  private static WindowOptions options(Arguments arguments, Streams streams) throws IOException {
    WindowOptions.Builder options =
        WindowOptions.builder().scripts(true).realClock(arguments.has(Flag.REAL_CLOCK));
    NetworkFlags network = new NetworkFlags(arguments);
    // Without a loader here, a session may ask for a proxy of its own.
    if (Stream.of(Flag.OFFLINE, Flag.PROXY, Flag.REPLAY).anyMatch(arguments::has)) {
      options.loader(network.loader(""));
    }
    if (arguments.has(Flag.CONSOLE)) {
      options.onConsole(streams.err()::println);
    }
    Optional.ofNullable(network.userAgent()).ifPresent(options::userAgent);
    return options.build();
  }

  private static int number(Arguments arguments, Flag flag, int fallback) {
    String value = arguments.value(flag);
    if (value != null && !value.matches("\\d{1,9}")) {
      throw new Failure(flag + " needs a whole number, not \"" + value + "\"");
    }
    return value == null ? fallback : Integer.parseInt(value);
  }
}
