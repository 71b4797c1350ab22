package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.events.Event;
import dev.pollard.webidl.DOMException;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the tree needs from the {@code html} module. Without that module every element is a plain
 * {@link Element}, and there is no HTML markup.
 */
public class HtmlSupport {
  private static volatile @Nullable HtmlSupport installed;

  protected HtmlSupport() {}

  public static HtmlSupport get() {
    HtmlSupport support = installed;
    if (support == null) {
      support =
          ServiceLoader.load(HtmlSupport.class, HtmlSupport.class.getClassLoader())
              .findFirst()
              .orElseGet(HtmlSupport::new);
      installed = support;
    }
    return support;
  }

  /** Spares the search of the class path, which is a noticeable part of a short program's time. */
  public static void install(HtmlSupport support) {
    installed = support;
  }

  /** Makes an empty HTML document. */
  public Document createHtmlDocument() {
    return Tree.ACCESS.createDocument(new DocumentState(true));
  }

  /** The class and behaviour of elements with this interned name. */
  public ElementDefinition<?> define(@Nullable String namespace, String localName) {
    return ElementDefinition.of(Tree.ACCESS::createPlainElement);
  }

  /** The document's serialized base URL. */
  public String baseUrl(Document document) {
    return document.getURL();
  }

  /** The absolute form of a URL in the node's document, or null if it has none. */
  public @Nullable String resolveUrl(Node node, String url) {
    throw missing();
  }

  /** Parses HTML as the contents of the context element, into a fragment of {@code owner}. */
  public DocumentFragment parseFragment(
      Element context, Document owner, String markup, boolean shadowRoots) {
    throw missing();
  }

  /** Gives an element or shadow root what the default sanitizer leaves of the markup. */
  public void setSafeHtml(ParentNode target, String markup) {
    throw missing();
  }

  /** The HTML of the element and its contents. */
  public String outerHtml(Element element) {
    throw missing();
  }

  /** The HTML of the node's contents, with the shadow trees that the predicate accepts. */
  public String innerHtml(ParentNode node, @Nullable Predicate<ShadowRoot> shadowRoots) {
    throw missing();
  }

  /** The element's text as it is rendered. With no styles, nothing is rendered. */
  public String innerText(Element element) {
    return element.getTextContent();
  }

  /** Lets the scripts of a fragment that was just parsed run when they are inserted. */
  public void enableScripts(DocumentFragment fragment) {}

  /** What the named character reference stands for, or null if HTML has no such name. */
  public @Nullable String namedCharacter(String name) {
    return null;
  }

  /** A new event of one of HTML's kinds, named in lower case, or null if there is no such kind. */
  public @Nullable Event createEvent(String kind) {
    return null;
  }

  private static DOMException missing() {
    return new DOMException(
        "HTML markup needs the dependency dev.pollard:pollard-html",
        DOMException.NOT_SUPPORTED_ERROR);
  }
}
