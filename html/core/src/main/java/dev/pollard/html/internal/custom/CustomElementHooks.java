package dev.pollard.html.internal.custom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementCreator;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import org.jspecify.annotations.Nullable;

/** Hangs custom elements on the mutation path of a document that has any. */
final class CustomElementHooks implements TreeObserver, ElementCreator {
  private static final CustomElementHooks INSTANCE = new CustomElementHooks();

  private CustomElementHooks() {}

  static void install(Document document) {
    Tree.state(document).customElements = INSTANCE;
    Tree.state(document).addObserver(INSTANCE);
  }

  @Override
  public @Nullable Element construct(Document document, ElementType type, @Nullable String is) {
    Definition definition = Definitions.lookUp(document, type, is);
    return definition == null ? null : Construction.create(document, type, definition);
  }

  @Override
  public boolean forbidsShadow(Element element) {
    Definition definition =
        Definitions.lookUp(Tree.document(element), Tree.type(element), Tree.isValue(element));
    return definition != null && definition.elementClass.disables("shadow");
  }

  @Override
  public void changeEnded() {
    Reactions.settle();
  }

  @Override
  public void created(Element element) {
    Upgrade.attempt(element);
  }

  @Override
  public void connected(Element element) {
    CustomState.enqueue(element, Callback.CONNECTED);
    Upgrade.attempt(element);
  }

  @Override
  public void disconnected(Element element) {
    CustomState.enqueue(element, Callback.DISCONNECTED);
  }

  @Override
  public void moved(Element element) {
    CustomState.enqueue(element, Callback.CONNECTED_MOVE);
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    CustomState.enqueue(
        element, Callback.ATTRIBUTE_CHANGED, name.localName, oldValue, value, name.namespace);
  }

  @Override
  public void adopted(Node root, Document oldDocument) {
    Document document = Tree.document(root);
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      if (node instanceof Element element && CustomState.of(element) != null) {
        install(document);
        CustomState.enqueue(element, Callback.ADOPTED, oldDocument, document);
      }
    }
  }
}
