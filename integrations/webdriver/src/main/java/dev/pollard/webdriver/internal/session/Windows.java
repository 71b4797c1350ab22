package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_WINDOW;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** A session's windows and their handles, and the window and frame that commands go to. */
public final class Windows {
  private final WindowOptions options;
  private final Map<Window, String> handles = new WeakHashMap<>();

  /** The windows that the session opened itself. Each has an event loop, which its popups share. */
  private final List<Window> roots = new ArrayList<>();

  /** Roots that the client has closed. They are kept, blank, for as long as they have popups. */
  private final Set<Window> retired = new HashSet<>();

  private Window top;

  /** The frames that the client has gone into, the innermost first. */
  private final Deque<Window> frames = new ArrayDeque<>();

  Windows(WindowOptions options) {
    this.options = options;
    top = Window.blank(options);
    roots.add(top);
  }

  public Window open() {
    Window window = Window.blank(options);
    roots.add(window);
    return window;
  }

  /** The open top-level windows. */
  public List<Window> all() {
    return roots.stream()
        .flatMap(root -> Stream.concat(Stream.of(root), root.getPopups().stream()))
        .filter(this::isOpen)
        .toList();
  }

  List<Window> roots() {
    return roots;
  }

  /** The name by which the client knows a window or a frame. */
  public String handleOf(Window window) {
    return handles.computeIfAbsent(
        window, unused -> UUID.randomUUID().toString().replace("-", "").toUpperCase(Locale.ROOT));
  }

  /** The open window or frame that has this handle. */
  Optional<Window> withHandle(String handle) {
    return handles.entrySet().stream()
        .filter(entry -> entry.getValue().equals(handle))
        .map(Map.Entry::getKey)
        .filter(this::isOpen)
        .findFirst();
  }

  /** The current top-level window, which must be open. */
  public Window top() {
    if (!isOpen(top)) {
      throw NO_SUCH_WINDOW.because("the current window has been closed");
    }
    return top;
  }

  /** The current frame, or else the current window. It must be open. */
  public Window current() {
    Window window = top();
    Window current = frames.isEmpty() ? window : frames.element();
    if (current.getClosed()) {
      throw NO_SUCH_WINDOW.because("the current frame has been removed");
    }
    return current;
  }

  /** Those of the current window and the current frame that are still open. */
  List<Window> inUse() {
    return Stream.of(top, frames.peek())
        .filter(window -> window != null && isOpen(window))
        .toList();
  }

  public void switchTo(Window window) {
    top = window;
    frames.clear();
  }

  public void enter(Window frame) {
    frames.push(frame);
  }

  public void leaveFrame() {
    top();
    frames.poll();
  }

  public void closeCurrent() {
    Window window = top();
    if (roots.contains(window)) {
      // Closing it would close its popups too.
      retired.add(window);
      window.startNavigation("about:blank");
    } else {
      window.close();
    }
    for (Window root : List.copyOf(retired)) {
      if (root.getPopups().isEmpty()) {
        root.close();
        roots.remove(root);
        retired.remove(root);
      }
    }
  }

  void closeAll() {
    roots.forEach(Window::close);
  }

  private boolean isOpen(Window window) {
    return !window.getClosed() && !retired.contains(window);
  }
}
