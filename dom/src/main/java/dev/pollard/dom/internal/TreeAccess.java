package dev.pollard.dom.internal;

import dev.pollard.dom.Attr;
import dev.pollard.dom.DOMTokenList;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Range;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The package-private side of the tree, implemented beside {@link Node}. Use it through {@link
 * Tree}.
 */
public abstract class TreeAccess {
  private static @Nullable TreeAccess installed;

  protected TreeAccess() {}

  /** Called once, as {@link Node} is initialized. */
  public static void install(TreeAccess access) {
    installed = access;
  }

  static TreeAccess load() {
    try {
      MethodHandles.lookup().ensureInitialized(Node.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Node is public", e);
    }
    return Objects.requireNonNull(installed);
  }

  protected abstract Document document(Node node);

  protected abstract DocumentState state(Node node);

  protected abstract boolean isInShadowTree(Node node);

  protected abstract ElementType type(Element element);

  protected abstract Name[] attributeNames(Element element);

  protected abstract String[] attributeValues(Element element);

  protected abstract void setAttribute(Element element, Name name, String value);

  protected abstract void restoreAttribute(
      Element element, int index, Name name, String value, @Nullable Attr node);

  protected abstract Document inertDocument(Document document);

  protected abstract int countById(Document document, String id);

  protected abstract Attr attributeView(Element element, int index);

  protected abstract void initAttributes(Element element, Name[] names, String[] values);

  protected abstract @Nullable ShadowRoot shadowRoot(Element element);

  protected abstract boolean isDeclarative(ShadowRoot root);

  protected abstract @Nullable ShadowRoot attachDeclarativeShadow(
      Element host, ShadowRootInit init);

  protected abstract @Nullable DocumentFragment templateContent(Element template, boolean create);

  protected abstract Document createDocument(DocumentState state);

  protected abstract Element createPlainElement(Document document, ElementType type);

  protected abstract DocumentType createDoctype(
      Document document, String name, String publicId, String systemId);

  protected abstract void insertParsed(Node node, ParentNode parent, @Nullable Node before);

  protected abstract <T extends Element> HTMLCollection<T> collection(NodeSource<T> source);

  protected abstract <T extends Node> NodeList<T> nodeList(NodeSource<T> source);

  protected abstract DOMTokenList tokenList(
      Element element, String attribute, @Nullable Set<String> supported);

  /** As the standard has it: a new parent that cannot be inserted costs the range its contents. */
  protected abstract void surroundContents(Range range, Node newParent);
}
