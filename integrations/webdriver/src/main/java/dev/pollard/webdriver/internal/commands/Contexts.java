package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_FRAME;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_WINDOW;
import static dev.pollard.webdriver.internal.session.Session.Kind.ACTS;
import static dev.pollard.webdriver.internal.session.Session.Kind.MANAGES;
import static dev.pollard.webdriver.internal.session.Session.Kind.NAVIGATES;
import static dev.pollard.webdriver.internal.session.Session.Kind.READS;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLFrameElement;
import dev.pollard.html.elements.HTMLIFrameElement;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.session.Windows;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The commands for <a href="https://w3c.github.io/webdriver/#contexts">windows and frames</a>. */
final class Contexts {
  private static final Viewport SCREEN = new Viewport(1920, 1080);

  private record Position(long x, long y) {}

  /** Where the client has put each window. With no screen, a position is only remembered. */
  private final Map<Window, Position> positions = new WeakHashMap<>();

  private Contexts() {}

  static void addTo(Routes routes) {
    routes.answer("GET window", MANAGES, call -> call.session().windows().handleOf(call.top()));
    routes.answer("GET window/handles", MANAGES, Contexts::handles);
    routes.perform("POST window", MANAGES, Contexts::switchToWindow);
    routes.answer("POST window/new", NAVIGATES, Contexts::newWindow);
    routes.answer("DELETE window", NAVIGATES, Contexts::closeWindow);
    routes.perform("POST frame", READS, Contexts::switchToFrame);
    routes.perform("POST frame/parent", READS, call -> call.session().windows().leaveFrame());
    routes.answer("GET window/rect", READS, Contexts::rect);
    routes.answer("POST window/rect", ACTS, Contexts::setRect);
    routes.answer("POST window/maximize", ACTS, Contexts::fillScreen);
    routes.answer("POST window/fullscreen", ACTS, Contexts::fillScreen);
    routes.answer("POST window/minimize", READS, Contexts::rect);
  }

  private static List<String> handles(Call call) {
    Windows windows = call.session().windows();
    return windows.all().stream().map(windows::handleOf).toList();
  }

  /** Like chromedriver, this also takes a window's name. */
  private static void switchToWindow(Call call) {
    String handle = call.body().string("handle");
    Windows windows = call.session().windows();
    windows.switchTo(
        windows.all().stream()
            .filter(
                window ->
                    windows.handleOf(window).equals(handle)
                        || (!handle.isEmpty() && window.getName().equals(handle)))
            .findFirst()
            .orElseThrow(() -> NO_SUCH_WINDOW.because("none has the handle \"" + handle + '"')));
  }

  private static Object newWindow(Call call) {
    String type = call.body().string("type", "tab").equals("window") ? "window" : "tab";
    Viewport size = call.top().getViewport();
    Window opened = call.session().windows().open();
    opened.setViewport(size);
    return Map.of("handle", call.session().windows().handleOf(opened), "type", type);
  }

  private static Object closeWindow(Call call) {
    call.session().windows().closeCurrent();
    return handles(call);
  }

  private static void switchToFrame(Call call) {
    if (call.body().has("id")) {
      call.session().windows().enter(frame(call));
    } else {
      call.session().windows().switchTo(call.top());
    }
  }

  private static Window frame(Call call) {
    Object id = call.body().get("id");
    if (id instanceof Number) {
      int index = (int) call.body().integer("id", 0, 65_535);
      List<Window> frames = call.window().getFrames();
      if (index >= frames.size()) {
        throw NO_SUCH_FRAME.because("the page has " + frames.size() + ", and so no number " + id);
      }
      return frames.get(index);
    }
    if (!(call.session().references().fromJson(id) instanceof Element element)) {
      throw INVALID_ARGUMENT.because("\"id\" must be null, a number or an element");
    }
    Window content =
        element instanceof HTMLIFrameElement iframe
            ? iframe.getContentWindow()
            : element instanceof HTMLFrameElement frame ? frame.getContentWindow() : null;
    if (content == null) {
      throw NO_SUCH_FRAME.because(element + " holds no frame");
    }
    return content;
  }

  private static Object rect(Call call) {
    Position at = position(call);
    Viewport size = call.top().getViewport();
    return Map.of("x", at.x(), "y", at.y(), "width", size.getWidth(), "height", size.getHeight());
  }

  private static Object setRect(Call call) {
    Position at = position(call);
    Viewport size = call.top().getViewport();
    return place(
        call,
        new Position(
            member(call, "x", Integer.MIN_VALUE, at.x()),
            member(call, "y", Integer.MIN_VALUE, at.y())),
        (int) member(call, "width", 0, size.getWidth()),
        (int) member(call, "height", 0, size.getHeight()));
  }

  private static long member(Call call, String name, int least, long present) {
    return call.body().has(name) ? call.body().integer(name, least, Integer.MAX_VALUE) : present;
  }

  private static Object fillScreen(Call call) {
    return place(call, new Position(0, 0), SCREEN.getWidth(), SCREEN.getHeight());
  }

  private static Object place(Call call, Position at, int width, int height) {
    Window top = call.top();
    positions(call).put(top, at);
    top.setViewport(new Viewport(width, height, top.getViewport().getPixelRatio()));
    return rect(call);
  }

  private static Position position(Call call) {
    return positions(call).getOrDefault(call.top(), new Position(0, 0));
  }

  private static Map<Window, Position> positions(Call call) {
    return call.session().part(Contexts.class, Contexts::new).positions;
  }
}
