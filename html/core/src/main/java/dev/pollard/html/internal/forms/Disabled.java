package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLLegendElement;
import dev.pollard.html.forms.HTMLOptGroupElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;

/**
 * Which elements are <a href="https://html.spec.whatwg.org/#concept-element-disabled">disabled</a>.
 */
public final class Disabled {
  private static final Ancestry.Test DISABLED_BY_PARENT =
      new Ancestry.Test(
          element ->
              element.getParentNode() instanceof HTMLFieldSetElement fieldSet
                  && fieldSet.getDisabled()
                  && !isFirstLegend(element));

  private Disabled() {}

  /** Whether the element is "actually disabled": by its own attribute, or by an ancestor's. */
  public static boolean isDisabled(Element element) {
    return isDisabled(element, Ancestry.AFRESH);
  }

  static boolean isDisabled(Element element, Ancestry ancestry) {
    if (element instanceof HTMLOptionElement option) {
      return Options.isDisabled(option) || isInDisabledSelect(option, ancestry);
    }
    if (element instanceof HTMLOptGroupElement group) {
      return group.getDisabled() || isInDisabledSelect(group, ancestry);
    }
    return canBeDisabled(element)
        && (Tree.hasAttribute(element, "disabled") || ancestry.any(element, DISABLED_BY_PARENT));
  }

  /** Whether the element is a disabled form control, and so takes no clicks. */
  public static boolean isDisabledControl(Element element) {
    return Controls.isSubmittable(element) && isDisabled(element);
  }

  static boolean canBeDisabled(Element element) {
    return Controls.isSubmittable(element)
        || element instanceof HTMLFieldSetElement
        || element instanceof HTMLOptGroupElement
        || element instanceof HTMLOptionElement;
  }

  private static boolean isInDisabledSelect(Element element, Ancestry ancestry) {
    HTMLSelectElement select = Options.selectAround(element.getParentNode());
    return select != null && isDisabled(select, ancestry);
  }

  private static boolean isFirstLegend(Node node) {
    if (!(node instanceof HTMLLegendElement)) {
      return false;
    }
    Node before = node.getPreviousSibling();
    while (before != null && !(before instanceof HTMLLegendElement)) {
      before = before.getPreviousSibling();
    }
    return before == null;
  }
}
