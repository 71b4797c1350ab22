package dev.pollard.webdriver;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_SESSION_ID;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.SESSION_NOT_CREATED;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNKNOWN_COMMAND;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNKNOWN_METHOD;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.webdriver.internal.commands.Routes;
import dev.pollard.webdriver.internal.protocol.CommandException;
import dev.pollard.webdriver.internal.protocol.Json;
import dev.pollard.webdriver.internal.protocol.Parameters;
import dev.pollard.webdriver.internal.session.Capabilities;
import dev.pollard.webdriver.internal.session.Session;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The remote end of the WebDriver protocol, with no network: it takes the requests that a client
 * would send over HTTP, and gives the responses. {@link WebDriverServer} puts one on a port, and
 * {@code PollardDriver} calls one directly.
 *
 * <p>Any number of threads may use it. Sessions run side by side, each with a profile of its own
 * unless the options name one.
 */
public final class WebDriverEndpoint implements AutoCloseable {
  private final WindowOptions options;
  private final int maxSessions;
  private final Semaphore room;
  private final Map<String, Session> sessions = new ConcurrentHashMap<>();
  private volatile boolean closed;

  /**
   * Makes an endpoint with no session.
   *
   * @param options for the windows of every session; without a loader, they use the network
   * @param maxSessions how many sessions may be open at once
   */
  public WebDriverEndpoint(WindowOptions options, int maxSessions) {
    this.options = Objects.requireNonNull(options, "options");
    this.maxSessions = requirePositive("maxSessions", maxSessions);
    room = new Semaphore(maxSessions);
  }

  static int requirePositive(String name, int value) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + ": " + value + " is not positive");
    }
    return value;
  }

  /**
   * Runs a command. A failure is not thrown, but answered as the standard says.
   *
   * @param path such as {@code /session/ID/title}, still percent-encoded
   * @param body JSON for a {@code POST}, and otherwise ignored
   */
  public ResourceResponse handle(String method, String path, String body) {
    try {
      Parameters parameters =
          method.equals("POST") ? Parameters.of("the body", Json.parse(body)) : Parameters.NONE;
      return Json.response(dispatch(method, segmentsOf(path), parameters));
    } catch (CommandException e) {
      return e.toResponse();
    } catch (RuntimeException e) {
      return CommandException.unknown(e).toResponse();
    }
  }

  private static List<String> segmentsOf(String path) {
    try {
      // Clients that were set up for Selenium's own server put /wd/hub in front.
      return Stream.of(path.replaceFirst("^(/wd/hub)?/+", "").split("/"))
          .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8))
          .toList();
    } catch (IllegalArgumentException e) {
      throw INVALID_ARGUMENT.because("the path " + path + " has a broken escape");
    }
  }

  private @Nullable Object dispatch(String method, List<String> path, Parameters body) {
    if (path.equals(List.of("status"))) {
      requireMethod("GET", method, path);
      boolean ready = !closed && room.availablePermits() > 0;
      return Map.of("ready", ready, "message", describeSessions());
    } else if (path.equals(List.of("session"))) {
      requireMethod("POST", method, path);
      return newSession(Capabilities.of(body));
    } else if (path.size() < 2 || !path.get(0).equals("session")) {
      throw UNKNOWN_COMMAND.because(method + " /" + String.join("/", path));
    }
    String id = path.get(1);
    Session session = sessions.get(id);
    if (session == null) {
      throw INVALID_SESSION_ID.because("there is no session " + id);
    } else if (path.size() == 2) {
      requireMethod("DELETE", method, path);
      end(id);
      return null;
    }
    Object result = Routes.run(session, method, path.subList(2, path.size()), body);
    if (!session.hasWindows()) {
      end(id);
    }
    return result;
  }

  private static void requireMethod(String wanted, String method, List<String> path) {
    if (!method.equals(wanted)) {
      throw UNKNOWN_METHOD.because("/" + path.get(0) + " takes " + wanted + ", not " + method);
    }
  }

  private Object newSession(Capabilities capabilities) {
    if (closed || !room.tryAcquire()) {
      throw SESSION_NOT_CREATED.because(describeSessions());
    }
    String id = UUID.randomUUID().toString().replace("-", "");
    try {
      sessions.put(id, new Session(options, capabilities));
    } catch (RuntimeException e) {
      room.release();
      throw SESSION_NOT_CREATED.because(String.valueOf(e.getMessage()));
    }
    if (closed) {
      end(id);
    }
    return Map.of("sessionId", id, "capabilities", capabilities.toJson(options.getUserAgent()));
  }

  private String describeSessions() {
    return closed
        ? "the endpoint is closed"
        : (maxSessions - room.availablePermits()) + " of " + maxSessions + " sessions are open";
  }

  private void end(String id) {
    Session session = sessions.remove(id);
    if (session != null) {
      session.close();
      room.release();
    }
  }

  /** Ends every session, once its present command has ended. */
  @Override
  public void close() {
    closed = true;
    sessions.keySet().forEach(this::end);
  }
}
