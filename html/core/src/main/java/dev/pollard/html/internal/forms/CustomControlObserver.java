package dev.pollard.html.internal.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLLegendElement;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives custom controls the steps that built-in ones have by their type. Only a document that has
 * had such a control is observed.
 */
final class CustomControlObserver implements TreeObserver {
  static final CustomControlObserver INSTANCE = new CustomControlObserver();

  private CustomControlObserver() {}

  @Override
  public void childListChanged(
      ParentNode parent,
      List<Node> added,
      List<Node> removed,
      @Nullable Node previous,
      @Nullable Node next) {
    forEachControl(removed, control -> FormElements.LISTED.removed(control, parent));
    forEachControl(added, FormElements.LISTED::inserted);
    if (parent instanceof HTMLFieldSetElement && (hasLegend(added) || hasLegend(removed))) {
      forEachControl(List.of(parent), CustomControl::refresh);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.is("form") && element instanceof HTMLElement control && CustomControl.is(control)) {
      FormElements.LISTED.attributeChanged(control, name, oldValue, value);
    } else if (name.is("disabled") && Disabled.canBeDisabled(element)) {
      forEachControl(List.of(element), CustomControl::refresh);
    }
  }

  @Override
  public void adopted(Node node, Document oldDocument) {
    forEachControl(List.of(node), control -> Tree.state(control).addObserver(this));
  }

  private static boolean hasLegend(List<Node> nodes) {
    return nodes.stream().anyMatch(HTMLLegendElement.class::isInstance);
  }

  private static void forEachControl(List<Node> roots, Consumer<HTMLElement> action) {
    for (Node root : roots) {
      for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
        if (node instanceof HTMLElement element && CustomControl.is(element)) {
          action.accept(element);
        }
      }
    }
  }
}
