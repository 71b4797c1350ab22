package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.focus.Inertness;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a user closes popovers and dialogs without their buttons: by clicking elsewhere, or with
 * Escape.
 */
public final class Dismissal {
  private Dismissal() {}

  /**
   * <a href="https://html.spec.whatwg.org/#light-dismiss-open-popovers">Light dismiss</a>, for a
   * press and release on the target.
   */
  public static void clicked(Element target) {
    Popovers.dismissAround(target);
    HTMLDialogElement dialog = topmostDialog(Tree.document(target));
    if (dialog != null && dialog.getClosedBy().equals("any") && !isShownInside(target, dialog)) {
      dialog.requestClose();
    }
  }

  /**
   * A <a href="https://html.spec.whatwg.org/#close-request">close request</a>: closes what is on
   * top.
   */
  public static void escape(Document document) {
    Element popover = Popovers.topmost(document);
    HTMLDialogElement dialog = topmostDialog(document);
    if (popover != null
        && (dialog == null || dialog == popover || !isShownInside(dialog, popover))) {
      Popovers.trySet(popover, false, null);
    } else if (dialog != null) {
      dialog.requestClose();
    }
  }

  /** The last open dialog that a user can reach and may close. */
  private static @Nullable HTMLDialogElement topmostDialog(Document document) {
    HTMLDialogElement topmost = null;
    for (Node node = document; node != null; node = Traversal.nextShadowIncluding(node, null)) {
      if (node instanceof HTMLDialogElement dialog
          && dialog.getOpen()
          && !dialog.getClosedBy().equals("none")
          && !Inertness.isInert(dialog)) {
        topmost = dialog;
      }
    }
    return topmost;
  }

  private static boolean isShownInside(Node node, Element container) {
    return Stream.iterate(node, Objects::nonNull, FlatTree::parent)
        .anyMatch(ancestor -> ancestor == container);
  }
}
