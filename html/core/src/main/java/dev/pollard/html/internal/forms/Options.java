package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLHRElement;
import dev.pollard.html.elements.SVGElement;
import dev.pollard.html.forms.HTMLDataListElement;
import dev.pollard.html.forms.HTMLOptGroupElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-select-option-list">options of a select</a>.
 */
public final class Options {

  private Options() {}

  public static Stream<HTMLOptionElement> of(HTMLSelectElement select) {
    return Walk.inclusive(select, HTMLOptionElement.class)
        .filter(option -> selectOf(option) == select);
  }

  /** The select that lists the option, or null. */
  public static @Nullable HTMLSelectElement selectOf(HTMLOptionElement option) {
    return selectAround(option.getParentNode());
  }

  /** The select that lists the options among this node's children, or null. */
  static @Nullable HTMLSelectElement selectAround(@Nullable Node parent) {
    int groups = 0;
    for (Node node = parent; node != null; node = node.getParentNode()) {
      if (node instanceof HTMLSelectElement select) {
        return select;
      }
      if (endsSearch(node) || (node instanceof HTMLOptGroupElement && ++groups > 1)) {
        return null;
      }
    }
    return null;
  }

  public static int indexOf(HTMLOptionElement option) {
    HTMLSelectElement select = selectOf(option);
    if (select == null) {
      return 0;
    }
    // Options are mostly asked in order, so the search starts beside the last answer.
    List<HTMLOptionElement> options = select.getOptions().toList();
    int last = SelectState.read(select).lastIndex;
    int index =
        IntStream.of(last, last + 1, last - 1)
            .filter(near -> near >= 0 && near < options.size() && options.get(near) == option)
            .findFirst()
            .orElseGet(() -> options.indexOf(option));
    SelectState.edit(select).lastIndex = index;
    return index;
  }

  /** Whether the option or its group has the {@code disabled} attribute. */
  public static boolean isDisabled(HTMLOptionElement option) {
    Node node = option.getParentNode();
    while (node != null && !(node instanceof HTMLSelectElement) && !endsSearch(node)) {
      if (node instanceof HTMLOptGroupElement group) {
        return option.getDisabled() || group.getDisabled();
      }
      node = node.getParentNode();
    }
    return option.getDisabled();
  }

  /** Whether the select shows one option at a time, and so wants one selected. */
  static boolean isDropDown(HTMLSelectElement select) {
    return !select.getMultiple() && select.getSize() <= 1;
  }

  public static String text(HTMLOptionElement option) {
    StringBuilder text = new StringBuilder();
    Node node = option.getFirstChild();
    while (node != null) {
      if (node instanceof Text data) {
        text.append(data.getData());
      }
      node =
          isScript(node)
              ? Traversal.nextSkippingChildren(node, option)
              : Traversal.next(node, option);
    }
    return Ascii.stripAndCollapse(text.toString());
  }

  private static boolean endsSearch(Node node) {
    return node instanceof HTMLDataListElement
        || node instanceof HTMLOptionElement
        || node instanceof HTMLHRElement;
  }

  private static boolean isScript(Node node) {
    return node instanceof Element element
        && element.getLocalName().equals("script")
        && (element instanceof HTMLElement || element instanceof SVGElement);
  }
}
