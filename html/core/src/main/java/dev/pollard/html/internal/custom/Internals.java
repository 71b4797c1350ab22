package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.custom.ElementInternals;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#dom-attachinternals">Attaches</a> an element's internals.
 */
public record Internals(HTMLElement target) {
  private static final SparseField<HTMLElement, Boolean> ATTACHED = new SparseField<>();
  private static final SparseField<ElementInternals, HTMLElement> TARGET = new SparseField<>();

  public static ElementInternals attach(HTMLElement element) {
    CustomState state = CustomState.of(element);
    Definition definition = state == null ? null : state.definition;
    if (definition == null || !definition.isAutonomous()) {
      throw refusal(element, "is not an autonomous custom element that has been constructed");
    } else if (definition.elementClass.disables("internals")) {
      throw refusal(element, "disables internals");
    } else if (ATTACHED.get(element) != null) {
      throw refusal(element, "has handed out its internals already");
    }
    ATTACHED.set(element, true);
    ElementInternals internals = new ElementInternals(new Internals(element));
    TARGET.set(internals, element);
    return internals;
  }

  static HTMLElement targetOf(ElementInternals internals) {
    return Objects.requireNonNull(TARGET.get(internals));
  }

  /** The shadow root, unless somebody else attached it before the element was upgraded. */
  public static @Nullable ShadowRoot availableShadowRoot(Element element) {
    CustomState state = CustomState.of(element);
    return state == null || state.hasForeignShadow ? null : Tree.shadowRoot(element);
  }

  private static DOMException refusal(Element element, String reason) {
    return new DOMException(
        "attachInternals: " + element + " " + reason, DOMException.NOT_SUPPORTED_ERROR);
  }
}
