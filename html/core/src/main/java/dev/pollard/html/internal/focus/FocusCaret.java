package dev.pollard.html.internal.focus;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.selection.GetComposedRangesOptions;
import dev.pollard.html.selection.Selection;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/** Gives an editing host the caret along with the focus, as browsers do. */
final class FocusCaret {
  private FocusCaret() {}

  /** Puts the caret at the start of the element, unless it is in there or is not editable. */
  static void bringTo(Element focused) {
    boolean isHost =
        GlobalAttributes.setsEditability(focused)
            && GlobalAttributes.isEditable(focused)
            && !(focused instanceof TextControl);
    if (!isHost) {
      return;
    }
    Selection selection = Selection.of(Tree.document(focused));
    List<ShadowRoot> roots =
        focused.getRootNode() instanceof ShadowRoot root ? List.of(root) : List.of();
    if (selection
        .getComposedRanges(GetComposedRangesOptions.builder().shadowRoots(roots).build())
        .stream()
        .noneMatch(range -> focused.contains(range.getStartContainer()))) {
      selection.collapse(startOf(focused), 0);
    }
  }

  private static Node startOf(Element host) {
    Node start = host;
    Node child = host.getFirstChild();
    while (child != null) {
      if (child instanceof Text text && !Ascii.isBlank(text.getData())) {
        return text;
      } else if (!(child instanceof Element element)) {
        child = child.getNextSibling();
      } else if (element.hasChildNodes() && !GlobalAttributes.setsEditability(element)) {
        start = element;
        child = element.getFirstChild();
      } else {
        break;
      }
    }
    return start;
  }
}
