package dev.pollard.html.internal.focus;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * What a user <a href="https://html.spec.whatwg.org/#inert">cannot reach</a>, and the modal dialogs
 * that cause it.
 */
public final class Inertness {
  /** A document's modal dialogs, the topmost first. */
  private static final SparseField<Document, Deque<Element>> MODAL_DIALOGS = new SparseField<>();

  private Inertness() {}

  public static void block(Element dialog) {
    unblock(dialog);
    MODAL_DIALOGS.getOrCreate(Tree.document(dialog), document -> new ArrayDeque<>()).push(dialog);
  }

  public static void unblock(Element dialog) {
    Deque<Element> dialogs = MODAL_DIALOGS.get(Tree.document(dialog));
    if (dialogs != null) {
      dialogs.remove(dialog);
    }
    ElementStates.changed(dialog);
  }

  public static boolean isModal(Element element) {
    Deque<Element> dialogs = MODAL_DIALOGS.get(Tree.document(element));
    return dialogs != null && dialogs.contains(element);
  }

  /**
   * Whether the node or a frame around it is under {@code inert}, or outside the top modal dialog.
   */
  public static boolean isInert(Node start) {
    for (Node node = start; node != null; node = frameAround(node)) {
      if (isInertInOwnDocument(node)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Element frameAround(Node node) {
    Page page = Page.of(node);
    return page == null ? null : page.context().container();
  }

  private static boolean isInertInOwnDocument(Node start) {
    Deque<Element> dialogs = MODAL_DIALOGS.get(Tree.document(start));
    Element topmost = dialogs == null ? null : dialogs.peek();
    for (Node node = start; node != null; node = FlatTree.parent(node)) {
      if (node instanceof Element element
          && Tree.type(element).htmlName != null
          && Tree.hasAttribute(element, "inert")) {
        return true;
      } else if (node == topmost) {
        return false;
      }
    }
    return topmost != null && start.isConnected();
  }
}
