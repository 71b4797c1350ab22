package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.html.HTMLDocument;
import org.jspecify.annotations.Nullable;

/** Gives the tree HTML's elements, markup and states. */
public final class HtmlModule extends HtmlSupport {
  private static final HtmlModule INSTANCE = new HtmlModule();

  /** For the service loader. */
  public HtmlModule() {}

  /** Call before making the first node, to spare the service loader's search. */
  public static void install() {
    HtmlSupport.install(INSTANCE);
  }

  @Override
  public Document createHtmlDocument() {
    return new HTMLDocument(new DocumentState(true));
  }

  @Override
  public ElementDefinition<?> define(@Nullable String namespace, String localName) {
    ElementDefinition<?> definition = ElementTable.define(namespace, localName);
    return definition != null ? definition : super.define(namespace, localName);
  }
}
