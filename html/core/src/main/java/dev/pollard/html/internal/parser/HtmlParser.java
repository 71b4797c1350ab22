package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** One run of the parser. It can stop at each script, and take more markup where it stopped. */
public final class HtmlParser {
  private static final SparseField<Element, Boolean> INERT = new SparseField<>();
  private final ParseLimits limits;
  private final DomBuilder builder;
  private final StockTokenizer stock;
  private final FastLane lane;

  /** What lies beyond each insertion point, the nearest first. */
  private final Deque<Input> waiting = new ArrayDeque<>(0);

  private Input input = new Input("");
  private long length;
  private boolean afterCarriageReturn;
  private boolean laneOpen = true;
  private boolean running;
  private boolean finished;

  /** Starts parsing into an empty HTML document. Later fragments for it keep to the same limits. */
  public HtmlParser(Document document, ParseOptions options) {
    this(new DomBuilder(document, null, options), options.getLimits());
    Tree.state(document).parseLimits = limits;
  }

  HtmlParser(DomBuilder builder, ParseLimits limits) {
    this.limits = limits;
    this.builder = builder;
    this.stock = new StockTokenizer(builder);
    this.lane = new FastLane(stock, builder, limits);
    try {
      stock.start();
    } catch (SAXException e) {
      throw impossible(e);
    }
  }

  /** Whether the script must never run: it comes from a fragment, or its end tag is missing. */
  public static boolean isInert(Element script) {
    return INERT.get(script) != null;
  }

  static void makeInert(Element script) {
    INERT.set(script, true);
  }

  static ParseLimits limitsOf(Document document) {
    return Tree.state(document).parseLimits instanceof ParseLimits set ? set : ParseLimits.DEFAULT;
  }

  /** Parses the whole of the markup, running no script. */
  public void parseAll(String markup) {
    append(markup);
    finish();
  }

  /** As {@link #parseAll(String)}, for bytes whose length the caller has checked. */
  public void parseAll(DecodedHtml html) {
    Utf8Markup undecoded = html.undecoded();
    if (undecoded == null) {
      parseAll(html.text());
      return;
    }
    builder.allowNodesFor(undecoded.text.length());
    input = new Input(undecoded);
    finish();
  }

  /** As {@link #parseAll(String)}, and tells the listener the offset after each token. */
  void parseAll(String markup, IntConsumer tokenEnded) {
    append(markup);
    try {
      while (!input.isExhausted()) {
        advance();
        if (laneOpen) {
          tokenEnded.accept(input.position);
        }
      }
    } catch (SAXException e) {
      throw impossible(e);
    }
    finish();
  }

  /** Adds markup at the very end of the input. */
  public void append(String markup) {
    if (waiting.isEmpty()) {
      insert(markup);
    } else {
      waiting.addLast(new Input(waiting.removeLast().rest().concat(accept(markup))));
    }
  }

  /** Adds markup at the insertion point, or without one at the end. */
  public void insert(String markup) {
    String accepted = accept(markup);
    input = new Input(input.isExhausted() ? accepted : input.rest().concat(accepted));
  }

  /** Sets an insertion point just before the next character, for the script about to run. */
  public void pushInsertionPoint() {
    waiting.push(input);
    input = new Input("");
  }

  /** Goes back to the insertion point before. */
  public void popInsertionPoint() {
    Input beyond = waiting.pop();
    input = input.isExhausted() ? beyond : new Input(input.rest().concat(beyond.rest()));
  }

  /**
   * Parses up to the next script's end tag and returns that script. Returns null on reaching the
   * insertion point or the end of the input, and at once if the parser is running already.
   */
  public @Nullable Element run() {
    if (running || finished) {
      return null;
    }
    running = true;
    try {
      while (!input.isExhausted() && !builder.hasFinishedScript()) {
        advance();
      }
      builder.settle();
      return builder.takeFinishedScript();
    } catch (SAXException e) {
      throw impossible(e);
    } finally {
      running = false;
    }
  }

  /** Parses all but a last tag that the end of the input cuts off, running no script. */
  void runWholeTokens() {
    try {
      while (!input.isExhausted()) {
        if (laneOpen && lane.advance(input)) {
          continue;
        }
        if (laneOpen && lane.awaitsMore(input)) {
          break;
        }
        advanceStock();
      }
      builder.flushTexts();
    } catch (SAXException e) {
      throw impossible(e);
    }
  }

  /** The characters that count against the limit. */
  long charactersHeld() {
    return length;
  }

  /** Starts counting against the limits anew, for a caller that has dropped what was built. */
  void release() {
    builder.releaseNodes();
    if (laneOpen) {
      length = (long) input.text.length() - input.position;
    }
  }

  /** The line on which the text of the script that {@link #run} returned begins. */
  public int line() {
    return builder.positions().afterTag().getLine();
  }

  /** Parses what is left, running no script, and closes every open element. */
  public void finish() {
    if (running || finished) {
      return;
    }
    while (!waiting.isEmpty()) {
      popInsertionPoint();
    }
    finished = true;
    try {
      while (!input.isExhausted()) {
        advance();
      }
      stock.eof();
      builder.settle();
      stock.end();
    } catch (SAXException e) {
      throw impossible(e);
    }
  }

  @Nullable Element encodingDeclaration() {
    return builder.encodingDeclaration();
  }

  private void advance() throws SAXException {
    if (!laneOpen || !lane.advance(input)) {
      advanceStock();
    }
  }

  private void advanceStock() throws SAXException {
    StockTokenizer.advance(stock, input);
    laneOpen = stock.isInDataState();
  }

  /** Counts the markup against the limit, and joins up a CRLF that is cut in two. */
  private String accept(String markup) {
    length += markup.length();
    if (length > limits.getMaxInputLength()) {
      throw Refusals.tooLong(limits);
    }
    builder.allowNodesFor(length);
    String text = afterCarriageReturn && markup.startsWith("\n") ? markup.substring(1) : markup;
    afterCarriageReturn = markup.isEmpty() ? afterCarriageReturn : markup.endsWith("\r");
    return text.endsWith("\r") ? text.concat("\n") : text;
  }

  /** The library throws only under XML policies and error handlers that Pollard does not use. */
  static AssertionError impossible(SAXException e) {
    return new AssertionError("HTML has no fatal errors", e);
  }
}
