package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.css.StyleSheetList;
import dev.pollard.html.css.Styles;
import dev.pollard.html.custom.CustomElementRegistry;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLHeadElement;
import dev.pollard.html.internal.browsing.DocumentCookie;
import dev.pollard.html.internal.browsing.DocumentSource;
import dev.pollard.html.internal.browsing.DocumentView;
import dev.pollard.html.internal.browsing.Readiness;
import dev.pollard.html.internal.custom.Definitions;
import dev.pollard.html.internal.elements.DocumentReflection;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.scripts.DynamicMarkup;
import dev.pollard.html.selection.Selection;
import dev.pollard.html.window.Window;
import org.jspecify.annotations.Nullable;

/**
 * An HTML document, with what the HTML Standard adds to {@link Document}. Every document that is
 * parsed as HTML is one.
 */
public final class HTMLDocument extends Document {
  /**
   * Called by a parser or a window.
   *
   * @hidden
   */
  public HTMLDocument(DocumentState state) {
    super(state);
  }

  @Override
  public @Nullable HTMLHeadElement getHead() {
    return (HTMLHeadElement) super.getHead();
  }

  @Override
  public @Nullable HTMLElement getBody() {
    return (HTMLElement) super.getBody();
  }

  /** The root element's direction: {@code "ltr"}, {@code "rtl"}, {@code "auto"} or empty. */
  public String getDir() {
    return DocumentReflection.getDir(this);
  }

  /** Sets the root element's {@code dir} attribute. */
  public void setDir(String dir) {
    DocumentReflection.setDir(this, dir);
  }

  /** The sheets of the {@code <style>} and {@code <link>} elements, live and in tree order. */
  public StyleSheetList getStyleSheets() {
    return Styles.sheets(this);
  }

  /** Every element, live and in tree order. */
  public HTMLCollection<Element> getAll() {
    return getElementsByType(Element.class);
  }

  /**
   * The element that has the focus, or the host of the shadow tree that has it, or else the body.
   */
  public @Nullable Element getActiveElement() {
    return Focus.activeElement(this);
  }

  /** A shadow root's {@code activeElement}: what has the focus in that tree, or null. */
  public @Nullable Element getActiveElement(ShadowRoot root) {
    return Focus.activeElement(root);
  }

  /** What is selected. Unlike script, Java has a selection in a document with no window too. */
  public Selection getSelection() {
    return Selection.of(this);
  }

  /** The window that shows this document, or null. */
  public @Nullable Window getDefaultView() {
    return DocumentView.getDefaultView(this);
  }

  /** {@code "loading"}, {@code "interactive"} or {@code "complete"}. */
  public String getReadyState() {
    return Readiness.getReadyState(this);
  }

  /** The URL of the page that led to this one, or the empty string. */
  public String getReferrer() {
    return DocumentSource.getReferrer(this);
  }

  /** Empties the document, drops its listeners and starts a parser for {@link #write}. */
  public HTMLDocument open() {
    DynamicMarkup.open(this);
    return this;
  }

  /** Gives markup to the document's parser. If that has finished, calls {@link #open} first. */
  public void write(String... markup) {
    DynamicMarkup.write(this, markup);
  }

  /** Ends the input of the parser that {@link #open} started. */
  public void close() {
    DynamicMarkup.close(this);
  }

  @Override
  public HTMLDocument cloneNode() {
    return cloneNode(false);
  }

  @Override
  public HTMLDocument cloneNode(boolean deep) {
    return (HTMLDocument) super.cloneNode(deep);
  }

  /**
   * The cookies that the page's scripts can read, as in {@code a=1; b=2}; none without a window.
   */
  public String getCookie() {
    return DocumentCookie.getCookie(this);
  }

  /** Sets one cookie as a script would, as in {@code a=1; Max-Age=60}. A bad one is ignored. */
  public void setCookie(String value) {
    DocumentCookie.setCookie(this, value);
  }

  /** The document's custom element definitions, which its window's scripts share. */
  public CustomElementRegistry getCustomElements() {
    return Definitions.registry(this);
  }
}
