package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which element of a document the mouse is over, and whether its button is down. */
public final class Hovering {
  private static final SparseField<Document, Element> HOVERED = new SparseField<>();
  private static final SparseField<Document, Element> PRESSED = new SparseField<>();

  private Hovering() {}

  /** The element that the mouse was last moved to, which may have been removed since. */
  public static @Nullable Element hoveredIn(Document document) {
    return HOVERED.get(document);
  }

  public static void moveTo(Element target) {
    HOVERED.set(Tree.document(target), target);
    ElementStates.changed(target);
  }

  public static void setPressed(Element target, boolean pressed) {
    PRESSED.set(Tree.document(target), pressed ? target : null);
    ElementStates.changed(target);
  }

  static @Nullable Element pressedIn(Document document) {
    return PRESSED.get(document);
  }

  /** The elements that share the state of this one: its ancestors, and a label's control. */
  static Set<Element> sharingWith(@Nullable Element element) {
    if (element == null || !element.isConnected()) {
      return Set.of();
    }
    Set<Element> sharing = new HashSet<>(FlatTree.ancestry(element));
    Element control = controlLabelledAround(element);
    if (control != null) {
      sharing.add(control);
    }
    return sharing;
  }

  static @Nullable Element controlLabelledAround(@Nullable Element element) {
    return element != null && element.closest("label") instanceof HTMLLabelElement label
        ? label.getControl()
        : null;
  }
}
