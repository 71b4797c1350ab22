package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.internal.elements.SyntheticClick;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.internal.SparseField;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bond between a <a href="https://html.spec.whatwg.org/#the-label-element">label</a> and its
 * control.
 */
public final class Labels {
  private static final Set<String> INTERACTIVE =
      Set.of("button", "details", "embed", "iframe", "label", "select", "textarea");

  private static final SparseField<Node, NodeIndex<HTMLElement, HTMLLabelElement>> BY_CONTROL =
      new SparseField<>();
  private static final SparseField<HTMLLabelElement, Boolean> FORWARDING = new SparseField<>();

  private Labels() {}

  public static @Nullable HTMLElement controlOf(HTMLLabelElement label) {
    String id = Tree.attribute(label, "for");
    Element found =
        id == null
            ? Traversal.find(label, Controls::isLabelable)
            : Traversal.elementById(label, id);
    return found instanceof HTMLElement control && Controls.isLabelable(control) ? control : null;
  }

  public static NodeList<HTMLLabelElement> of(HTMLElement control) {
    NodeSource<HTMLLabelElement> source =
        () -> BY_CONTROL.getOrCreate(control.getRootNode(), Labels::index).get(control);
    ControlState state = ControlState.edit(control);
    if (state.labels == null) {
      state.labels = Tree.ACCESS.nodeList(source);
    }
    return state.labels;
  }

  /** Passes a click on to the control, unless it was meant for something else in the label. */
  static void activate(HTMLLabelElement label, Event click) {
    HTMLElement control = controlOf(label);
    if (control == null || FORWARDING.get(label) != null || Disabled.isDisabled(control)) {
      return;
    }
    Node target = click.getTarget() instanceof Node node && label.contains(node) ? node : label;
    for (Node node = target; node != null && node != label; node = node.getParentNode()) {
      if (node == control || isInteractive(node)) {
        return;
      }
    }
    FORWARDING.set(label, true);
    try {
      control.focus();
      if (click.isTrusted()) {
        SyntheticClick.clickForUser(control);
      } else {
        control.click();
      }
    } finally {
      FORWARDING.set(label, null);
    }
  }

  /**
   * Whether the node is <a
   * href="https://html.spec.whatwg.org/#interactive-content">interactive</a>.
   */
  private static boolean isInteractive(Node node) {
    return node instanceof HTMLElement element
        && switch (element.getLocalName()) {
          case "a" -> Tree.hasAttribute(element, "href");
          case "audio", "video" -> Tree.hasAttribute(element, "controls");
          case "img" -> Tree.hasAttribute(element, "usemap");
          case "input" -> !Inputs.is(element, InputType.HIDDEN);
          default -> INTERACTIVE.contains(element.getLocalName());
        };
  }

  private static NodeIndex<HTMLElement, HTMLLabelElement> index(Node root) {
    return new NodeIndex<>(
        root,
        Generations.ID_OR_NAME | Generations.OTHER_ATTRIBUTES,
        () -> Walk.inclusive(root, HTMLLabelElement.class),
        label -> Stream.ofNullable(controlOf(label)));
  }
}
