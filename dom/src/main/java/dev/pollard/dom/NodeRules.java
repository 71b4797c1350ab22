package dev.pollard.dom;

import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Activation;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.internal.Global;
import org.jspecify.annotations.Nullable;

/** How nodes take part in event dispatch. */
final class NodeRules implements TargetRules {
  static final NodeRules INSTANCE = new NodeRules();

  private NodeRules() {}

  /** <a href="https://dom.spec.whatwg.org/#get-the-parent">Get the parent</a>. */
  static @Nullable EventTarget eventParent(Node node, Event event) {
    if (node instanceof Document document) {
      return event.getType().equals("load") ? null : document.state.window;
    }
    if (node instanceof ShadowRoot root) {
      boolean staysInside =
          !event.getComposed()
              && event.getTarget() instanceof Node target
              && target.getRootNode() == root;
      return staysInside ? null : root.getHost();
    }
    ParentNode parent = node.parent;
    Element slot =
        parent != null && parent.has(Node.SHADOW_HOST) ? SlotAssignment.slotOf(node) : null;
    return slot != null ? slot : parent;
  }

  @Override
  public @Nullable Global global(EventTarget target) {
    return ((Node) target).document.state.global;
  }

  @Override
  public EventTarget owner(EventTarget target) {
    return ((Node) target).document;
  }

  @Override
  public boolean scrollsViewport(EventTarget target) {
    Document document = ((Node) target).document;
    return target == document
        || target == document.getDocumentElement()
        || target == document.getBody();
  }

  @Override
  public @Nullable Activation activation(EventTarget target) {
    return target instanceof Element element && element.type.clickSteps != null
        ? element.type.clickSteps.activation(element)
        : null;
  }

  @Override
  public boolean isShadowRoot(EventTarget target) {
    return target instanceof ShadowRoot;
  }

  @Override
  public boolean isInShadowTree(EventTarget target) {
    return ((Node) target).has(Node.IN_SHADOW_TREE);
  }

  @Override
  public boolean isInClosedTree(EventTarget target) {
    return ((Node) target).getRootNode() instanceof ShadowRoot root
        && root.getMode() == ShadowRootMode.CLOSED;
  }

  @Override
  public @Nullable EventTarget plainParent(EventTarget target) {
    ParentNode parent = ((Node) target).parent;
    return parent == null || parent.has(Node.SHADOW_HOST) ? null : parent;
  }

  @Override
  public boolean leavesTree(EventTarget target, EventTarget eventParent) {
    ParentNode parent = ((Node) target).parent;
    return parent != eventParent && !(target instanceof Document);
  }

  @Override
  public EventTarget retarget(EventTarget target, EventTarget viewpoint) {
    return Traversal.retarget((Node) target, viewpoint instanceof Node node ? node : null);
  }
}
