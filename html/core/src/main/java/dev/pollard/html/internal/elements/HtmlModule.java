package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.events.Event;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.events.HashChangeEvent;
import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.events.StorageEvent;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.BeforeUnloadEvent;
import dev.pollard.html.internal.css.LayoutMeasurements;
import dev.pollard.html.internal.css.cascade.Measurements;
import dev.pollard.html.internal.microsyntax.CharacterReferences;
import dev.pollard.html.internal.parser.FragmentParser;
import dev.pollard.html.internal.scripts.ScriptElement;
import dev.pollard.html.internal.serializer.HtmlSerializer;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.html.internal.transfer.DragEvent;
import dev.pollard.html.internal.transfer.DragEventInit;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.sanitizer.Sanitizer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives the tree HTML's elements, markup and states. */
public final class HtmlModule extends HtmlSupport {
  private static final HtmlModule INSTANCE = new HtmlModule();

  static {
    ElementStates.install(new HtmlStates());
    Measurements.install(new LayoutMeasurements());
  }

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

  @Override
  public String baseUrl(Document document) {
    return DocumentURLs.base(document).href();
  }

  @Override
  public @Nullable String resolveUrl(Node node, String url) {
    UrlRecord resolved = DocumentURLs.parse(node, url);
    return resolved == null ? null : resolved.href();
  }

  @Override
  public DocumentFragment parseFragment(
      Element context, Document owner, String markup, boolean shadowRoots) {
    return FragmentParser.parse(context, owner, markup, shadowRoots);
  }

  @Override
  public void setSafeHtml(ParentNode target, String markup) {
    new Sanitizer().setHTML(target, markup);
  }

  @Override
  public String outerHtml(Element element) {
    return HtmlSerializer.outer(element);
  }

  @Override
  public String innerHtml(ParentNode node, @Nullable Predicate<ShadowRoot> shadowRoots) {
    return HtmlSerializer.inner(node, shadowRoots);
  }

  @Override
  public String innerText(Element element) {
    return InnerText.of(element);
  }

  @Override
  public void enableScripts(DocumentFragment fragment) {
    fragment.querySelectorAll("script").forEach(ScriptElement::makeRunnable);
  }

  @Override
  public @Nullable String namedCharacter(String name) {
    return CharacterReferences.lookUp(name);
  }

  @Override
  public @Nullable Event createEvent(String kind) {
    return switch (kind) {
      case "beforeunloadevent" -> new BeforeUnloadEvent();
      case "dragevent" -> new DragEvent("", DragEventInit.DEFAULT);
      case "hashchangeevent" -> new HashChangeEvent("");
      case "messageevent" -> new MessageEvent("");
      case "storageevent" -> new StorageEvent("");
      default -> null;
    };
  }
}
