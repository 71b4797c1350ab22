package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.events.internal.PointerPosition;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.browsing.FrameContent;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.layout.LayoutEngine;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.window.Window;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A keyboard and a mouse for one window and its frames. Where {@link User} does a whole action to
 * an element, these take one step at a time: keys and buttons stay down until they are let go, and
 * the mouse meets whatever is at its coordinates. The mouse needs {@code pollard-layout}.
 *
 * <pre>{@code
 * InputDevices devices = new InputDevices(window);
 * devices.keyDown("Shift");
 * devices.moveMouse(window, 20, 30);
 * devices.mouseDown(0, 1);
 * devices.moveMouse(window, 200, 30);
 * devices.mouseUp(0);
 * devices.keyUp("Shift");
 * }</pre>
 *
 * <p>Once the window is closed, nothing happens, since a key or a click may well close it.
 */
public final class InputDevices {
  private static final int LAST_BUTTON = 4;

  /** How far the mouse must move with its button down before a drag starts. */
  private static final int DRAG_DISTANCE = 4;

  private record Point(double x, double y) implements PointerPosition {}

  private final Window top;
  private final Keyboard keyboard = new Keyboard(this::focusedDocument);
  private final Mouse mouse = new Mouse(keyboard.modifiers());
  private final Set<Integer> buttonsDown = new HashSet<>();

  /** In the viewport of the top-level window. */
  private Point point = new Point(0, 0);

  private Point pressPoint = point;
  private @Nullable Element draggable;
  private @Nullable Drag drag;
  private @Nullable HTMLInputElement slider;

  /** Makes devices for a window, or for the top-level window around a frame. */
  public InputDevices(Window window) {
    top = Objects.requireNonNullElse(window.getTop(), window);
  }

  /**
   * Presses a key, at whatever has the focus. While Shift is down, {@code "a"} types {@code A}.
   *
   * @param key a character or a key's name, as for {@link User#press}
   */
  public void keyDown(String key) {
    Key parsed = Key.parse(key);
    if (begin()) {
      keyboard.down(parsed.under(keyboard.modifiers()));
    }
  }

  /** Lets go of a key. */
  public void keyUp(String key) {
    Key parsed = Key.parse(key);
    if (begin()) {
      keyboard.up(parsed.under(keyboard.modifiers()));
    }
  }

  /**
   * Moves the mouse, in one step, to a point in the viewport of the window or of one of its frames.
   * With the main button down, this drags a {@code draggable} element or the thumb of a range.
   *
   * @throws IllegalArgumentException if the frame belongs to another window
   */
  public void moveMouse(Window frame, double x, double y) {
    requireFinite("moveMouse", x, y);
    if (!top.getClosed() && frame.getTop() != top) {
      throw new IllegalArgumentException("moveMouse: " + frame + " is not part of " + top);
    }
    point = toTop(frame, new Point(x, y));
    Element pressed = draggable;
    if (pressed != null
        && Math.hypot(point.x() - pressPoint.x(), point.y() - pressPoint.y()) >= DRAG_DISTANCE) {
      draggable = null;
      drag = elementAt(pressPoint) == null ? null : Drag.start(mouse, pressed);
    }
    Element target = elementAt(point);
    if (target != null && drag != null) {
      drag.moveOver(target);
    } else if (target != null) {
      mouse.moveOver(target);
      slide();
    }
  }

  /**
   * Presses a button of the mouse, unless it is down.
   *
   * @param button 0 for the main button, 1 for the middle one and 2 for the secondary one
   * @param clickCount 1, or 2 for the second press of a double click, and so on
   */
  public void mouseDown(int button, int clickCount) {
    if (button < 0 || button > LAST_BUTTON || clickCount < 1) {
      throw new IllegalArgumentException(
          "mouseDown: there is no press number " + clickCount + " of a button " + button);
    }
    Element target = elementAt(point);
    if (target != null && buttonsDown.add(button)) {
      boolean grips = mouse.press(target, button, clickCount);
      if (button == 0) {
        pressPoint = point;
        slider = grips ? Slider.of(target) : null;
        draggable = grips && slider == null ? target : null;
        slide();
      }
    }
  }

  /** Lets go of a button, if it is down. That clicks, or drops what is being dragged. */
  public void mouseUp(int button) {
    Element target = elementAt(point);
    if (!buttonsDown.remove(button) || target == null) {
      return;
    } else if (button != 0) {
      mouse.release(target, button);
      return;
    }
    Optional.ofNullable(slider).ifPresent(UserEdits::commit);
    slider = null;
    draggable = null;
    Drag ending = drag;
    drag = null;
    if (ending != null) {
      ending.drop();
    } else {
      mouse.release(target, button);
    }
  }

  /** Turns the wheel where the mouse is, by so many pixels to the right and down. */
  public void turnWheel(double dx, double dy) {
    requireFinite("turnWheel", dx, dy);
    Element target = elementAt(point);
    if (target != null) {
      Pointer.stopLookingAhead(target);
      mouse.turnWheel(target, dx, dy, layout());
    }
  }

  private void slide() {
    Page page = slider == null ? null : Page.of(slider);
    Rect box = slider == null ? null : layout().clientRect(slider);
    if (slider != null && page != null && box != null) {
      Slider.slide(slider, box, point.x() - toTop(page.window(), new Point(0, 0)).x());
    }
  }

  /** Lets a moment pass, and returns whether there is a page to act on. */
  private boolean begin() {
    Page.passUserTime(top.getDocument());
    return !top.getClosed() && top.getDocument().getDocumentElement() != null;
  }

  private Document focusedDocument() {
    Document document = top.getDocument();
    for (Document inner = document; inner != null; inner = contentOf(Focus.focusedIn(inner))) {
      document = inner;
    }
    return document;
  }

  /** Finds the element at a point, in the innermost frame, and puts the mouse there. */
  private @Nullable Element elementAt(Point inTop) {
    if (!begin()) {
      return null;
    }
    Point local = inTop;
    Element element = frontmost(top.getDocument(), local);
    for (Document inner = contentOf(element); inner != null; inner = contentOf(element)) {
      Point origin = originOf(element);
      local = new Point(local.x() - origin.x(), local.y() - origin.y());
      element = frontmost(inner, local);
    }
    mouse.place(new Point(Math.floor(local.x()), Math.floor(local.y())));
    return element;
  }

  private static Element frontmost(Document document, Point at) {
    return Objects.requireNonNullElseGet(
        layout().elementAt(document, at.x(), at.y()),
        () -> Objects.requireNonNull(document.getDocumentElement()));
  }

  /** The document inside a frame's element; null if there is none, or it is empty. */
  private static @Nullable Document contentOf(@Nullable Element element) {
    Document content = element == null ? null : FrameContent.document(element);
    return content == null || content.getDocumentElement() == null ? null : content;
  }

  private static Point toTop(Window frame, Point local) {
    Point result = local;
    Element container = frame.getFrameElement();
    while (container != null) {
      Point origin = originOf(container);
      result = new Point(result.x() + origin.x(), result.y() + origin.y());
      container = Objects.requireNonNull(Page.of(container)).window().getFrameElement();
    }
    return result;
  }

  /** Where a frame's viewport starts in that of the page around it. */
  private static Point originOf(Element container) {
    Rect box = Objects.requireNonNullElse(layout().clientRect(container), Rect.EMPTY);
    Rect content = Objects.requireNonNullElse(layout().contentBox(container), Rect.EMPTY);
    return new Point(box.x() + content.x(), box.y() + content.y());
  }

  private static LayoutEngine layout() {
    return Layouts.require("The mouse");
  }

  private static void requireFinite(String operation, double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException(operation + ": " + x + ", " + y + " is not finite");
    }
  }
}
