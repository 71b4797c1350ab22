package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.html.ParseError;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Readiness;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.parser.ParseErrors;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A document's active parser: it runs each script as it ends, waits for those that block it, and
 * goes through <a href="https://html.spec.whatwg.org/#the-end">the end</a>.
 */
public final class ScriptedParser {
  private enum Phase {
    PARSING,
    RUNNING_DEFERRED_SCRIPTS,
    OVER
  }

  private static final SparseField<Document, ScriptedParser> OF_DOCUMENT = new SparseField<>();

  /** Written scripts that write scripts stop here, as they do in browsers. */
  private static final int DEEPEST_WRITE = 21;

  private final Document document;
  private final @Nullable Page page;
  private final TreeSource source;
  private Phase phase = Phase.PARSING;

  /** True between {@code document.open} and {@code document.close}. */
  private boolean openForWriting;

  /** True while more of the page is to come from the network. */
  private boolean awaitingInput;

  /** The page's markup, until the first wait for a script has been used to look ahead in it. */
  private @Nullable String unscanned;

  private @Nullable PendingScript blocking;
  private int scriptNesting;
  private boolean tooDeep;

  /** Whether {@link TreeSource#run} is on the stack, as under a frame's {@code load} event. */
  private boolean building;

  private ScriptedParser(Document document, TreeSource source) {
    this.document = document;
    this.page = Page.of(document);
    this.source = source;
    OF_DOCUMENT.set(document, this);
  }

  public static ScriptedParser ofHtml(Document document, String markup) {
    ScriptedParser parser =
        new ScriptedParser(
            document, htmlSource(document, markup, () -> reportErrors(document, markup)));
    parser.unscanned = markup;
    return parser;
  }

  /** A parser for the start of a page, whose rest comes through {@link #append}. */
  public static ScriptedParser ofHtmlStart(Document document, String start) {
    ScriptedParser parser = new ScriptedParser(document, htmlSource(document, start, () -> {}));
    parser.awaitingInput = true;
    parser.unscanned = start;
    return parser;
  }

  /** Parses the next piece of the page, unless its parser has been aborted or replaced. */
  public static void append(Document document, String markup, boolean last) {
    ScriptedParser parser = of(document);
    if (parser == null || !parser.awaitingInput || !(parser.source instanceof HtmlSource html)) {
      return;
    }
    parser.awaitingInput = !last;
    try {
      html.append(markup);
    } catch (DOMException e) {
      parser.fail(e);
    }
    parser.resume();
  }

  private static HtmlSource htmlSource(Document document, String markup, Runnable whenFinished) {
    HtmlSource source =
        new HtmlSource(new HtmlParser(document, optionsFor(document)), whenFinished);
    source.append(markup);
    return source;
  }

  /** An error does not name its page, so only those of the embedder's own window are reported. */
  private static void reportErrors(Document document, String markup) {
    Page page = Page.of(document);
    ParseOptions options = optionsFor(document);
    Consumer<? super ParseError> listener = options.getErrorListener();
    if (page != null && listener != null && page.context().isMain()) {
      page.runAndReport(() -> ParseErrors.report(markup, options, listener));
    }
  }

  /** The options of the document's window. */
  public static ParseOptions optionsFor(Document document) {
    Page page = Page.of(document);
    return page == null ? ParseOptions.DEFAULT : page.options().getParseOptions();
  }

  public static ScriptedParser ofXml(Document document, String markup) {
    XmlParser parser = new XmlParser(document, markup, optionsFor(document).getLimits().getXml());
    Page page = Page.of(document);
    DOMException fault = parser.fault();
    if (page != null && fault != null) {
      page.reports()
          .reportLoadFailure(
              DocumentURLs.url(document),
              "the page ends at an error: " + fault.getMessage(),
              fault);
    }
    return new ScriptedParser(document, new XmlSource(parser));
  }

  public static ScriptedParser ofNothing(Document document) {
    return new ScriptedParser(document, TreeSource.NONE);
  }

  static void openForWriting(Document document) {
    new ScriptedParser(document, htmlSource(document, "", () -> {})).openForWriting = true;
  }

  /** Null once the document has been parsed. */
  static @Nullable ScriptedParser of(Document document) {
    return OF_DOCUMENT.get(document);
  }

  /** Drops the input that is left, and the scripts that the parser waits for. */
  public static boolean abort(Document document) {
    ScriptedParser parser = of(document);
    if (parser != null) {
      parser.end();
    }
    return parser != null;
  }

  private void end() {
    phase = Phase.OVER;
    OF_DOCUMENT.set(document, null);
    if (page != null) {
      PageScripts.of(page).dropDeferred();
    }
  }

  /** Wakes the document's parser, if it has one. */
  public static void resume(Document document) {
    ScriptedParser parser = of(document);
    if (parser != null) {
      parser.resume();
    }
  }

  /** Goes on as far as the scripts that have arrived allow. Called from tasks only. */
  public void resume() {
    while (parse() && blocking != null && page != null && PageScripts.of(page).mayRun(blocking)) {
      PendingScript script = blocking;
      blocking = null;
      runNested(script::execute);
    }
    if (blocking != null && unscanned != null && page != null && page.network().usesCache()) {
      PreloadScanner.scan(page, unscanned);
      unscanned = null;
    }
    finishIfPossible();
  }

  /** Parses until a script blocks or the input is used up. False if it cannot go on. */
  private boolean parse() {
    while (phase == Phase.PARSING && blocking == null && !building && !isPageLeaving()) {
      Element script = build();
      if (script == null) {
        break;
      }
      int line = source.scriptLine();
      if (page != null) {
        page.runAndReport(page.loop().microtasks()::checkpoint);
      }
      runNested(() -> prepare(script, line));
    }
    return phase == Phase.PARSING && !isPageLeaving();
  }

  private boolean isPageLeaving() {
    return page != null && page.context().navigation().isOngoing();
  }

  private @Nullable Element build() {
    building = true;
    try {
      return source.run();
    } catch (RuntimeException e) {
      fail(e);
      return null;
    } finally {
      building = false;
    }
  }

  /** A limit was passed. The page keeps what it has, and must not be waited for. */
  private void fail(RuntimeException cause) {
    end();
    if (page == null) {
      throw cause;
    }
    page.load().failed(cause);
  }

  private void prepare(Element script, int line) {
    PendingScript pending = phase == Phase.PARSING ? ScriptElement.prepare(script, line) : null;
    if (pending != null) {
      blocking = pending;
    }
  }

  private void runNested(Runnable steps) {
    scriptNesting++;
    try {
      source.withInsertionPoint(steps);
    } finally {
      tooDeep &= --scriptNesting > 0;
    }
  }

  private void finishIfPossible() {
    if (isPageLeaving()) {
      return;
    }
    if (phase == Phase.PARSING
        && blocking == null
        && scriptNesting == 0
        && !openForWriting
        && !awaitingInput
        && !building) {
      phase = Phase.RUNNING_DEFERRED_SCRIPTS;
      source.finish();
      Readiness.update(document, Readiness.INTERACTIVE);
    }
    if (phase != Phase.RUNNING_DEFERRED_SCRIPTS) {
      return;
    }
    if (page == null) {
      end();
      Readiness.update(document, Readiness.COMPLETE);
    } else if (PageScripts.of(page).runDeferred() && phase != Phase.OVER) {
      end();
      page.load().contentLoaded();
    }
  }

  /** Whether the caller is a script that this parser started, or runs inside its work. */
  boolean isOnStack() {
    return scriptNesting > 0 || building;
  }

  boolean hasInsertionPoint() {
    return phase == Phase.PARSING && (scriptNesting > 0 || openForWriting);
  }

  void write(String markup) {
    tooDeep |= scriptNesting >= DEEPEST_WRITE;
    if (source instanceof HtmlSource html && !tooDeep) {
      if (scriptNesting > 0) {
        html.insert(markup);
      } else {
        html.append(markup);
      }
      parse();
      finishIfPossible();
    }
  }

  void close() {
    if (openForWriting) {
      openForWriting = false;
      finishIfPossible();
    }
  }
}
