package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNKNOWN_COMMAND;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNKNOWN_METHOD;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNSUPPORTED_OPERATION;
import static dev.pollard.webdriver.internal.session.Session.Kind.MANAGES;

import dev.pollard.webdriver.internal.protocol.Parameters;
import dev.pollard.webdriver.internal.session.Session;
import dev.pollard.webdriver.internal.session.Session.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The <a href="https://w3c.github.io/webdriver/#endpoints">commands of a session</a>, by path. */
public final class Routes {
  private record Route(
      String method, List<String> path, Kind kind, Function<Call, @Nullable Object> command) {
    /** What stands for each {@code *}, or null if the segments are another path's. */
    @Nullable List<String> match(List<String> segments) {
      if (segments.size() != path.size()) {
        return null;
      }
      List<String> variables = new ArrayList<>();
      for (int i = 0; i < path.size(); i++) {
        if (path.get(i).equals("*")) {
          variables.add(segments.get(i));
        } else if (!path.get(i).equals(segments.get(i))) {
          return null;
        }
      }
      return variables;
    }
  }

  private static final Routes ALL = new Routes();

  private final List<Route> routes = new ArrayList<>();

  private Routes() {
    answer("GET timeouts", MANAGES, call -> call.session().timeouts());
    perform("POST timeouts", MANAGES, Routes::setTimeouts);
    Navigating.addTo(this);
    Contexts.addTo(this);
    Finding.addTo(this);
    ElementState.addTo(this);
    Clicking.addTo(this);
    Typing.addTo(this);
    Uploads.addTo(this);
    Scripts.addTo(this);
    Cookies.addTo(this);
    Actions.addTo(this);
    Alerts.addTo(this);
    for (String route : List.of("GET screenshot", "GET element/*/screenshot", "POST print")) {
      perform(route, MANAGES, Routes::refusePainting);
    }
    answer("GET se/log/types", MANAGES, call -> List.of("browser"));
    answer("POST se/log", MANAGES, Routes::takeLog);
  }

  /** Runs the command at a path below {@code /session/ID}, and returns its result. */
  public static @Nullable Object run(
      Session session, String method, List<String> segments, Parameters body) {
    boolean pathIsKnown = false;
    for (Route route : ALL.routes) {
      List<String> variables = route.match(segments);
      if (variables != null && route.method().equals(method)) {
        Call call = new Call(session, variables, body);
        return session.run(route.kind(), () -> route.command().apply(call));
      }
      pathIsKnown |= variables != null;
    }
    throw (pathIsKnown ? UNKNOWN_METHOD : UNKNOWN_COMMAND)
        .because(method + " /session/ID/" + String.join("/", segments));
  }

  /** Adds a command that has a result. The route is a method, a space and a path. */
  void answer(String route, Kind kind, Function<Call, @Nullable Object> command) {
    String[] parts = route.split("[ /]", -1);
    routes.add(new Route(parts[0], List.of(parts).subList(1, parts.length), kind, command));
  }

  /** Adds a command whose result is null. */
  void perform(String route, Kind kind, Consumer<Call> command) {
    answer(
        route,
        kind,
        call -> {
          command.accept(call);
          return null;
        });
  }

  private static void setTimeouts(Call call) {
    call.session().setTimeouts(call.session().timeouts().with(call.body()));
  }

  private static void refusePainting(Call call) {
    throw UNSUPPORTED_OPERATION.because("Pollard lays pages out, but does not paint them");
  }

  private static Object takeLog(Call call) {
    call.body().choice("type", "browser");
    return call.session().log().take();
  }
}
