package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** What the elements of one name share: the name, the Java class and the behaviour. */
public final class ElementType {
  private static final BoundedCache<String, ElementType> HTML = new BoundedCache<>(2048);
  private static final BoundedCache<String, ElementType> SVG = new BoundedCache<>(512);

  public final Name name;

  /** The interned local name if the namespace is HTML's, or else null. */
  public final @Nullable String htmlName;

  /** What {@code tagName} gives in an HTML document. */
  public final String htmlTagName;

  /** Null for the many elements that do nothing when the tree changes. */
  public final @Nullable ElementSteps<Element> steps;

  private final ElementDefinition<?> definition;

  private ElementType(Name name) {
    this.name = name;
    this.htmlName = name.namespace == Namespaces.HTML ? name.localName : null;
    this.htmlTagName = htmlName == null ? name.qualifiedName : Ascii.toUpper(name.qualifiedName);
    this.definition = HtmlSupport.get().define(name.namespace, name.localName);
    this.steps = definition.untypedSteps();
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
