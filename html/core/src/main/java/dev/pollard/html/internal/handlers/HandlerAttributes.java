package dev.pollard.html.internal.handlers;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the {@code on…} attributes in a window's document into event handlers. */
public final class HandlerAttributes implements TreeObserver {
  public static final HandlerAttributes OBSERVER = new HandlerAttributes();

  private HandlerAttributes() {}

  @Override
  public void created(Element element) {
    Name[] names = Tree.attributeNames(element);
    for (int i = 0; i < names.length; i++) {
      attributeChanged(element, i, names[i], null, Tree.attributeValues(element)[i]);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.localName.startsWith("on") && name.namespace == null) {
      EventHandlers.attributeChanged(element, name.localName, value);
    }
  }

  /** Nothing watched the elements of a document without a window, such as a template's. */
  @Override
  public void adopted(Node root, Document oldDocument) {
    if (Arrays.asList(Tree.state(oldDocument).observers()).contains(this)) {
      return;
    }
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      if (node instanceof Element element && !EventHandlers.forwardsToWindow(element)) {
        created(element);
      }
    }
  }
}
