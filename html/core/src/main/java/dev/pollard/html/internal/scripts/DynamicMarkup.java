package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Popups;
import dev.pollard.html.internal.browsing.Readiness;
import dev.pollard.html.internal.handlers.EventHandlers;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#dynamic-markup-insertion">Opening, writing and closing</a>
 * a document.
 */
public final class DynamicMarkup {
  private static final SparseField<Document, Boolean> REFUSALS = new SparseField<>();
  private static final SparseField<Document, Boolean> STOPPED = new SparseField<>();

  private DynamicMarkup() {}

  /** Keeps a page whose parser {@code stop()} has ended from being wiped by a later write. */
  public static void ignoreFromNowOn(Document document) {
    STOPPED.set(document, true);
  }

  /** Runs steps during which the three methods throw, as a custom element's constructor needs. */
  public static void refuseDuring(Document document, Runnable steps) {
    Boolean outer = REFUSALS.get(document);
    REFUSALS.set(document, true);
    try {
      steps.run();
    } finally {
      REFUSALS.set(document, outer);
    }
  }

  public static Document open(Document document) {
    requireWritable("open", document);
    Page page = Page.of(document);
    Page caller = page == null ? null : page.entry();
    if (page != null && caller != null && !caller.origin().equals(page.origin())) {
      throw new DOMException(
          "open: the document is of another origin", DOMException.SECURITY_ERROR);
    }
    ScriptedParser parser = ScriptedParser.of(document);
    if (STOPPED.get(document) != null
        || (parser != null && parser.isOnStack())
        || (page != null && page.load().presence().isUnloading())) {
      return document;
    }
    ScriptedParser.abort(document);
    for (Node node = document; node != null; node = Traversal.nextShadowIncluding(node, document)) {
      EventHandlers.eraseAll(node);
    }
    if (Tree.state(document).global instanceof Page owner && owner.document() == document) {
      EventHandlers.eraseAll(owner.window());
    }
    document.replaceChildren();
    if (page != null && caller != null) {
      reopen(page, caller);
    }
    Tree.state(document).mode = DocumentState.Mode.NO_QUIRKS;
    ScriptedParser.openForWriting(document);
    Readiness.update(document, Readiness.LOADING);
    return document;
  }

  private static void reopen(Page page, Page caller) {

    UrlRecord url = DocumentURLs.url(caller.document());
    if (caller != page) {
      page.context().history().replaceUrl(url.withFragment(null));
    }
    page.load().reopen();
  }

  /** The standard ignores the arguments. */
  public static Document open(Document document, @Nullable String unused) {
    return open(document);
  }

  public static Document open(
      Document document, @Nullable String unused1, @Nullable String unused2) {
    return open(document);
  }

  public static @Nullable Window open(Document document, String url, String name, String features) {
    Page page = Page.of(document);
    if (page == null) {
      throw new DOMException(
          "open: no window shows the document", DOMException.INVALID_ACCESS_ERROR);
    }
    return Popups.open(page.window(), url, name, features);
  }

  public static void write(Document document, String... text) {
    write("write", document, String.join("", text));
  }

  public static void writeln(Document document, String... text) {
    write("writeln", document, String.join("", text) + "\n");
  }

  private static void write(String operation, Document document, String markup) {
    requireWritable(operation, document);
    ScriptedParser parser = ScriptedParser.of(document);
    if (parser == null || !parser.hasInsertionPoint()) {
      Page page = Page.of(document);
      if (page != null && PageScripts.of(page).ignoresDestructiveWrites()) {
        page.console(
            ConsoleMessage.Level.WARN,
            operation + ": ignored, as the script does not block the parser");
        return;
      }
      parser = ScriptedParser.of(open(document));
    }
    if (parser != null && parser.hasInsertionPoint()) {
      parser.write(markup);
    }
  }

  public static void close(Document document) {
    requireWritable("close", document);
    ScriptedParser parser = ScriptedParser.of(document);
    if (parser != null) {
      parser.close();
    }
  }

  private static void requireWritable(String operation, Document document) {
    if (!Tree.state(document).html) {
      throw new DOMException(operation + ": the document is XML", DOMException.INVALID_STATE_ERROR);
    }
    if (REFUSALS.get(document) != null) {
      throw new DOMException(
          operation + ": the parser is making a custom element", DOMException.INVALID_STATE_ERROR);
    }
  }
}
