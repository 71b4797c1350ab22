package dev.pollard.webdriver.internal.page;

import static dev.pollard.webdriver.internal.page.ShownTree.is;
import static dev.pollard.webdriver.internal.page.ShownTree.style;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.Styles;
import dev.pollard.layout.Layout;
import dev.pollard.layout.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whether elements are <a href="https://w3c.github.io/webdriver/#element-displayedness">displayed
 * </a>, by the rules that Selenium has made customary. An instance remembers what it has worked
 * out, so it serves only while the page does not change.
 */
public final class Visibility {
  /**
   * What an element and its ancestors do to all that is inside it.
   *
   * @param clipper the nearest of them that may cut off what overflows it
   */
  private record Context(boolean removed, boolean transparent, @Nullable Element clipper) {}

  private static final Context OUTERMOST = new Context(false, false, null);

  private final Map<Element, Context> contexts = new HashMap<>();

  public boolean isDisplayed(Element element) {
    return isShown(element, /* evenIfTransparent= */ false);
  }

  /** As {@link #isDisplayed}, but an element with no opacity counts, since it takes clicks. */
  public boolean isReachable(Element element) {
    return isShown(element, /* evenIfTransparent= */ true);
  }

  private boolean isShown(Element element, boolean evenIfTransparent) {
    if (is(element, "body")) {
      return true;
    } else if (is(element, "option") || is(element, "optgroup")) {
      Element select = element.closest("select");
      return select != null && isReachable(select);
    } else if (is(element, "area") || is(element, "map")) {
      Element image = ImageMaps.imageOf(element);
      return image != null && isShown(image, evenIfTransparent);
    }
    return !is(element, "noscript")
        && (evenIfTransparent || !contextOf(element).transparent())
        && hasRoom(element);
  }

  /** An element with no size of its own is still shown through what overflows it. */
  private boolean hasRoom(Element start) {
    Deque<Element> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Element element = pending.pop();
      if (contextOf(element).removed() || !style(element, "visibility").equals("visible")) {
        continue;
      }
      Rectangle box = Layout.boxOf(element);
      boolean hasSize = box != null && hasSize(element, box);
      boolean cutOff = box != null && isCutOff(element, box);
      if (hasSize && !cutOff) {
        return true;
      }
      if (hasSize || !style(element, "overflow").equals("hidden")) {
        for (Node child : ShownTree.children(element)) {
          if (child instanceof Element inner) {
            pending.push(inner);
          } else if (!cutOff && child instanceof Text text && takesRoom(text.getData())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean hasSize(Element element, Rectangle box) {
    return is(element, "path")
        ? box.getWidth() > 0 || box.getHeight() > 0
        : box.getWidth() > 0 && box.getHeight() > 0;
  }

  /** The white space that indents markup does not, but a plain space between words does. */
  private static boolean takesRoom(String text) {
    return !text.isBlank() || text.chars().allMatch(c -> c == ' ');
  }

  /** Whether no scrolling could bring any of the box into view. */
  private boolean isCutOff(Element element, Rectangle ownBox) {
    Rectangle box = ownBox;
    String position = style(element, "position");
    boolean fixed = position.equals("fixed");
    for (Element clipper = clipperAround(element);
        clipper != null && !fixed;
        clipper = clipperAround(clipper)) {
      Rectangle frame = Layout.boxOf(clipper);
      if (frame == null || (position.equals("absolute") && !isPositioned(element, clipper))) {
        continue;
      }
      boolean beside = box.getRight() < frame.getX() || box.getX() >= frame.getRight();
      boolean aboveOrBelow = box.getBottom() < frame.getY() || box.getY() >= frame.getBottom();
      if (frame.getWidth() == 0
          || frame.getHeight() == 0
          || (beside && style(clipper, "overflow-x").equals("hidden"))
          || (aboveOrBelow && style(clipper, "overflow-y").equals("hidden"))) {
        return true;
      }
      box = beside || aboveOrBelow ? frame : box;
    }
    Rectangle viewport = Layout.viewportOf(Objects.requireNonNull(element.getOwnerDocument()));
    return fixed
        ? box.getRight() < 0 || box.getBottom() < 0 || box.getX() >= viewport.getWidth()
        : box.getRight() + viewport.getX() < 0 || box.getBottom() + viewport.getY() < 0;
  }

  /** Whether the clipper, or something between it and the element, is positioned. */
  private static boolean isPositioned(Element element, Element clipper) {
    Element beyond = ShownTree.parent(clipper);
    return ShownTree.outwards(element)
        .skip(1)
        .takeWhile(ancestor -> ancestor != beyond)
        .anyMatch(ancestor -> !style(ancestor, "position").equals("static"));
  }

  private @Nullable Element clipperAround(Element element) {
    Element parent = ShownTree.parent(element);
    return parent == null ? null : contextOf(parent).clipper();
  }

  private Context contextOf(Element element) {
    Deque<Element> unknown = new ArrayDeque<>();
    Element known = element;
    for (; known != null && !contexts.containsKey(known); known = ShownTree.parent(known)) {
      unknown.push(known);
    }
    Context context = contexts.getOrDefault(known, OUTERMOST);
    for (Element inner : unknown) {
      context = context.removed() ? context : enter(context, inner);
      contexts.put(inner, context);
    }
    return context;
  }

  private static Context enter(Context outer, Element element) {
    CSSStyleDeclaration style = Styles.computed(element);
    String display = style.getPropertyValue("display");
    Element parent = element.getParentElement();
    boolean removed =
        display.equals("none")
            || display.isEmpty()
            || style.getPropertyValue("content-visibility").equals("hidden")
            || (parent != null && isLeftOutBy(parent, element));
    // The overflow of these two belongs to the viewport.
    boolean clips =
        !style.getPropertyValue("overflow-x").equals("visible")
            && !display.startsWith("inline")
            && !is(element, "html")
            && !is(element, "body");
    boolean fixed = style.getPropertyValue("position").equals("fixed");
    return new Context(
        removed,
        outer.transparent() || style.getPropertyValue("opacity").equals("0"),
        clips ? element : fixed ? null : outer.clipper());
  }

  private static boolean isLeftOutBy(Element parent, Element child) {
    return is(parent, "details")
        ? !parent.hasAttribute("open") && !is(child, "summary")
        : parent.getShadowRoot() != null && child.getAssignedSlot() == null;
  }
}
