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
 * The package-private side of the tree, implemented beside {@link Node}. Reach it as {@link
 * Tree#ACCESS}.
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

  public abstract Document document(Node node);

  public abstract DocumentState state(Node node);

  public abstract boolean isInShadowTree(Node node);

  public abstract ElementType type(Element element);

  public abstract Name[] attributeNames(Element element);

  public abstract String[] attributeValues(Element element);

  public abstract void setAttribute(Element element, Name name, String value);

  /** Gives an attribute its former value, and if it is gone its former index and node too. */
  public abstract void restoreAttribute(
      Element element, int index, Name name, String value, @Nullable Attr node);

  /** The document that owns the contents of this one's templates. */
  public abstract Document inertDocument(Document document);

  /** The number of elements in the document that have the id. */
  public abstract int countById(Document document, String id);

  /**
   * A passing stand-in for the node of the attribute at the index. Making the real one is a write.
   */
  public abstract Attr attributeView(Element element, int index);

  /**
   * Gives an element fresh from {@link ElementType#create} its attributes, as a parser does. The
   * names must differ from one another; the arrays are kept, and must never change.
   */
  public abstract void initAttributes(Element element, Name[] names, String[] values);

  public abstract @Nullable ShadowRoot shadowRoot(Element element);

  /** Whether markup made the root, and no call of {@code attachShadow} has taken it over. */
  public abstract boolean isDeclarative(ShadowRoot root);

  /** Attaches a root for {@code <template shadowrootmode>}; null if the host cannot take it. */
  public abstract @Nullable ShadowRoot attachDeclarativeShadow(Element host, ShadowRootInit init);

  public abstract @Nullable DocumentFragment templateContent(Element template, boolean create);

  public abstract Document createDocument(DocumentState state);

  public abstract Element createPlainElement(Document document, ElementType type);

  /** Makes a doctype without validating its name. */
  public abstract DocumentType createDoctype(
      Document document, String name, String publicId, String systemId);

  /** Inserts a node that a parser made for this parent's document, unchecked. */
  public abstract void insertParsed(Node node, ParentNode parent, @Nullable Node before);

  public abstract <T extends Element> HTMLCollection<T> collection(NodeSource<T> source);

  public abstract <T extends Node> NodeList<T> nodeList(NodeSource<T> source);

  /** A new view of the attribute. Without supported tokens, asking about one throws. */
  public abstract DOMTokenList tokenList(
      Element element, String attribute, @Nullable Set<String> supported);

  /** As the standard has it: a new parent that cannot be inserted costs the range its contents. */
  public abstract void surroundContents(Range range, Node newParent);
}
