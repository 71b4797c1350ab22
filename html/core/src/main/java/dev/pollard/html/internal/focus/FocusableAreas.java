package dev.pollard.html.internal.focus;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLOrSVGElement;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.elements.HyperlinkSteps;
import dev.pollard.html.internal.elements.SummarySteps;
import dev.pollard.html.internal.forms.Disabled;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which elements <a href="https://html.spec.whatwg.org/#focusable-area">can have the focus</a>, and
 * which pass it on.
 */
public final class FocusableAreas {
  private FocusableAreas() {}

  /** The {@code tabIndex} that an element reports. */
  public static int tabIndexOf(Element element) {
    boolean interactive =
        switch (element.getLocalName()) {
          case "a" -> true;
          case "area", "button", "frame", "iframe", "input", "object", "select", "textarea" ->
              Tree.type(element).htmlName != null;
          default -> SummarySteps.detailsOf(element) != null;
        };
    return Reflect.getLong(element, "tabindex", interactive ? 0 : -1);
  }

  public static boolean isFocusable(Element element) {
    return element.isConnected()
        && wantsFocus(element)
        && !Disabled.isDisabled(element)
        && delegatingRoot(element) == null
        && Tree.state(element).isPage()
        && !Inertness.isInert(element)
        && isShown(element);
  }

  private static boolean isShown(Element element) {
    // An area is shown by its map's image, though it has no box itself.
    Element box = Tree.is(element, "area") ? element.getParentElement() : element;
    ElementStyle style = box == null ? null : DocumentStyles.of(Tree.document(box)).styleOf(box);
    return style != null
        && style.value("visibility").equals("visible")
        && InnerText.isRendered(style.element());
  }

  private static boolean wantsFocus(Element element) {
    String name = Tree.type(element).htmlName;
    if (Numbers.parseInteger(Tree.attribute(element, "tabindex")).isPresent()) {
      return element instanceof HTMLOrSVGElement;
    } else if (name == null) {
      return HyperlinkSteps.isLink(element);
    }
    boolean byNature =
        switch (name) {
          case "a", "area" -> HyperlinkSteps.isLink(element);
          case "audio", "video" -> Tree.hasAttribute(element, "controls");
          case "button", "dialog", "frame", "iframe", "select", "textarea" -> true;
          case "input" -> !Ascii.equalsIgnoreCase(Reflect.getString(element, "type"), "hidden");
          case "summary" -> SummarySteps.detailsOf(element) != null;
          default -> false;
        };
    return byNature || isEditingHost(element);
  }

  private static boolean isEditingHost(Element element) {
    Element parent = element.getParentElement();
    return (parent == null || GlobalAttributes.setsEditability(element))
        && GlobalAttributes.isEditable(element)
        && (parent == null || !GlobalAttributes.isEditable(parent));
  }

  /** The element that gets the focus when this one is asked to take it, or null. */
  public static @Nullable Element areaFor(Element element) {
    if (delegatingRoot(element) == null) {
      return isFocusable(element) ? element : null;
    }
    return search(Stream.of(element), false);
  }

  /** The <a href="https://html.spec.whatwg.org/#focus-delegate">focus delegate</a> of a dialog. */
  static @Nullable Element dialogDelegate(Element dialog) {
    Element chosen = autofocusDelegate(dialog);
    return chosen != null ? chosen : search(descendants(dialog), true);
  }

  static @Nullable Element autofocusDelegate(Element container) {
    return search(autofocused(container), false);
  }

  /** The first candidate that can be focused, looking into the shadow trees that delegate. */
  private static @Nullable Element search(Stream<Element> candidates, boolean tabbableOnly) {
    Deque<Iterator<Element>> scopes = new ArrayDeque<>(List.of(candidates.iterator()));
    Set<ShadowRoot> entered = new HashSet<>();
    while (!scopes.isEmpty()) {
      if (!scopes.element().hasNext()) {
        scopes.pop();
        continue;
      }
      Element candidate = scopes.element().next();
      ShadowRoot root = delegatingRoot(candidate);
      if (root == null) {
        boolean skipped =
            tabbableOnly && scopes.size() == 1 && Reflect.getLong(candidate, "tabindex", 0) < 0;
        if (!skipped && isFocusable(candidate)) {
          return candidate;
        }
      } else if (Focus.activeElement(root) != null) {
        return Focus.focusedIn(Tree.document(root));
      } else if (entered.add(root)) {
        scopes.push(Stream.concat(autofocused(root), descendants(root)).iterator());
      }
    }
    return null;
  }

  private static @Nullable ShadowRoot delegatingRoot(Element element) {
    ShadowRoot root = Tree.shadowRoot(element);
    return root != null && root.getDelegatesFocus() ? root : null;
  }

  private static Stream<Element> autofocused(Node root) {
    return descendants(root).filter(element -> Tree.hasAttribute(element, "autofocus"));
  }

  private static Stream<Element> descendants(Node root) {
    return Stream.iterate(
        Traversal.nextElement(root, root),
        Objects::nonNull,
        element -> Traversal.nextElement(element, root));
  }
}
