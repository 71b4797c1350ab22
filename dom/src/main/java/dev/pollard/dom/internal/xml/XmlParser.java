package dev.pollard.dom.internal.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.XMLDocument;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.SparseField;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#parsing-xhtml-documents">Parses XML</a> to nodes. */
public final class XmlParser {
  private static final String ERROR_NAMESPACE =
      "http://www.mozilla.org/newlayout/xml/parsererror.xml";

  /** What a document was parsed under, which holds for its later fragments too. */
  private static final SparseField<Document, XmlLimits> LIMITS = new SparseField<>();

  private final Queue<Runnable> steps = new ArrayDeque<>();
  private final XmlTreeBuilder builder;
  private @Nullable DOMException fault;

  /**
   * Reads all of the text, but builds nothing before {@link #runUntilScript}, so that a window can
   * wait for a script in between. As in Chromium, a page that is not well-formed keeps what came
   * before the error, with a {@code <parsererror>} element first in its root.
   */
  public XmlParser(Document document, String text, XmlLimits limits) {
    LIMITS.set(document, limits);
    builder = new XmlTreeBuilder(document);
    try {
      new XmlReader(input(text, limits), limits, builder, steps::add).readAll();
    } catch (DOMException e) {
      fault = e;
      if (!e.getName().equals(DOMException.SYNTAX_ERROR)) {
        steps.clear();
      }
      steps.add(() -> addError(document, e));
    }
  }

  /** Why the text could not be read to its end, or null. */
  public @Nullable DOMException fault() {
    return fault;
  }

  /** Builds up to the next end tag of an HTML or SVG script, and returns that; null at the end. */
  public @Nullable Element runUntilScript() {
    Element script = null;
    while (script == null && !steps.isEmpty()) {
      steps.remove().run();
      script = builder.takeScript();
    }
    return script;
  }

  /** The line of the last start tag. */
  public int line() {
    return builder.line();
  }

  public static XMLDocument newDocument() {
    return new Document().getImplementation().createDocument(null, "", null);
  }

  /** Fills an empty document, or throws a {@code SyntaxError} or {@code QuotaExceededError}. */
  public static void parse(Document document, String text, XmlLimits limits) {
    parse(document, new StringReader(text), limits, false);
  }

  /** As {@link #parse(Document, String, XmlLimits)}; a failure to read is unchecked. */
  public static void parse(Document document, Reader text, XmlLimits limits, boolean lenient) {
    LIMITS.set(document, limits);
    XmlInput in = new XmlInput(text, limits.getMaxInputLength(), lenient);
    new XmlReader(in, limits, new XmlTreeBuilder(document), Runnable::run).readAll();
  }

  private static XmlInput input(String text, XmlLimits limits) {
    return new XmlInput(new StringReader(text), limits.getMaxInputLength(), false);
  }

  /** Fills an empty document. Bad input gives it just a {@code <parsererror>} element. */
  public static void parseOrShowError(Document document, String text, XmlLimits limits) {
    try {
      parse(document, text, limits);
    } catch (DOMException e) {
      showError(document, e);
    }
  }

  /** Parses the contents of the context element, with the prefixes that are in force there. */
  public static DocumentFragment fragment(Element context, Document owner, String markup) {
    String start = XmlWriter.startTagInScopeOf(context, "fragment");
    DocumentFragment fragment = owner.createDocumentFragment();
    XmlLimits limits =
        Objects.requireNonNullElse(LIMITS.get(Tree.document(context)), XmlLimits.DEFAULT);
    XmlInput in = input(start + markup + "</fragment>", limits);
    in.hideColumns(start.length());
    try {
      new XmlReader(in, limits, new XmlTreeBuilder(fragment), Runnable::run).readAll();
    } catch (DOMException e) {
      throw e instanceof QuotaExceededError ? e : new DOMException(withoutHint(e), e.getName());
    }
    return fragment;
  }

  private static void showError(Document document, DOMException fault) {
    document.replaceChildren();
    addError(document, fault);
  }

  private static void addError(Document document, DOMException fault) {
    Element error = document.createElementNS(ERROR_NAMESPACE, "parsererror");
    error.setTextContent(withoutHint(fault));
    Element root = document.getDocumentElement();
    if (root == null) {
      document.appendChild(error);
    } else {
      root.insertBefore(error, root.getFirstChild());
    }
  }

  /** The web's ways into XML have no lenient option to point to. */
  private static String withoutHint(DOMException fault) {
    return String.valueOf(fault.getMessage()).replace(XmlInput.LENIENT_HINT, "");
  }
}
