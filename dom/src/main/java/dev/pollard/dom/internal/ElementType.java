package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the elements of one name share: the name, the Java class and the behaviour. */
public final class ElementType {
  private static final BoundedCache<String, ElementType> HTML = new BoundedCache<>(2048);
  private static final BoundedCache<String, ElementType> SVG = new BoundedCache<>(512);

  private static final Set<String> VOID =
      Set.of(
          "area",
          "base",
          "basefont",
          "bgsound",
          "br",
          "col",
          "embed",
          "frame",
          "hr",
          "img",
          "input",
          "keygen",
          "link",
          "meta",
          "param",
          "source",
          "track",
          "wbr");
  private static final Set<String> RAW_TEXT =
      Set.of("style", "script", "xmp", "iframe", "noembed", "noframes", "plaintext");

  public final Name name;

  /** The interned local name if the namespace is HTML's, or else null. */
  public final @Nullable String htmlName;

  /** What {@code tagName} gives in an HTML document. */
  public final String htmlTagName;

  /** Null for the many elements that do nothing when the tree changes. */
  public final @Nullable ElementSteps<Element> steps;

  /** The steps to ask what a click does. */
  public final @Nullable ElementSteps<Element> clickSteps;

  /** Whether HTML writes the element with no contents and no end tag. */
  public final boolean isVoid;

  /** Whether HTML always writes the element's text without escapes. */
  public final boolean holdsRawText;

  private final ElementDefinition<?> definition;

  private ElementType(Name name) {
    this.name = name;
    this.htmlName = name.namespace == Namespaces.HTML ? name.localName : null;
    this.htmlTagName = htmlName == null ? name.qualifiedName : Ascii.toUpper(name.qualifiedName);
    this.definition = HtmlSupport.get().define(name.namespace, name.localName);
    this.clickSteps = definition.untypedSteps();
    this.steps = clickSteps instanceof ElementSteps.ClickOnly ? null : clickSteps;
    this.isVoid = htmlName != null && VOID.contains(htmlName);
    this.holdsRawText = htmlName != null && RAW_TEXT.contains(htmlName);
  }

  /** The type of an HTML element. The name is not validated. */
  public static ElementType html(String localName) {
    return cached(HTML, Namespaces.HTML, localName);
  }

  public static ElementType of(Name name) {
    if (name.prefix == null && name.namespace == Namespaces.HTML) {
      return html(name.localName);
    }
    if (name.prefix == null && name.namespace == Namespaces.SVG) {
      return cached(SVG, Namespaces.SVG, name.localName);
    }
    return new ElementType(name);
  }

  private static ElementType cached(
      BoundedCache<String, ElementType> cache, String namespace, String localName) {
    ElementType type = cache.get(localName);
    return type != null
        ? type
        : cache.put(localName, new ElementType(Name.of(namespace, null, localName)));
  }

  /** Makes an element with no attributes, and runs no custom element's constructor. */
  public Element create(Document document) {
    return definition.constructor().create(document, this);
  }
}
