package dev.pollard.html.internal.parser;

import dev.pollard.html.ParseLimits;
import dev.pollard.vendor.htmlparser.impl.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import org.xml.sax.SAXException;

/**
 * Takes ordinary tokens straight to the tree builder, finding their ends with the JVM's vectorized
 * searches and cutting their strings from the input, where the stock tokenizer steps through and
 * copies every character. That is left with doctypes, CDATA, bogus comments and whatever the end of
 * the input cuts off. It stays the authority, and the tests' oracle.
 */
final class FastLane {
  private final StockTokenizer stock;
  private final DomBuilder builder;
  private final TagScanner tag;

  FastLane(StockTokenizer stock, DomBuilder builder, ParseLimits limits) {
    this.stock = stock;
    this.builder = builder;
    this.tag = new TagScanner(limits);
  }

  /**
   * Takes the next token. Returns false, having taken nothing, if it is one for the stock
   * tokenizer.
   */
  boolean advance(Input input) throws SAXException {
    if (stock.state() != Tokenizer.DATA) {
      return rawText(input);
    }
    int start = input.position;
    if (input.at(start) != '<') {
      return text(input);
    }
    int next = input.at(start + 1);
    if (Ascii.isAlpha(next)) {
      return startTag(input);
    }
    return switch (next) {
      case '/' -> Ascii.isAlpha(input.at(start + 2)) && endTag(input);
      case '!' -> comment(input);
      case '?', Input.END -> false;
      default -> text(input);
    };
  }

  /** Whether the token that {@link #advance} left is one that it would take with more input. */
  boolean awaitsMore(Input input) {
    if (stock.state() != Tokenizer.DATA) {
      return stock.awaitedEndTag() != null;
    }
    int start = input.position;
    return input.text.indexOf('>', start) < 0
        || Ascii.isAlpha(input.at(input.text.startsWith("</", start) ? start + 2 : start + 1));
  }

  private boolean text(Input input) throws SAXException {
    int start = input.position;
    int end = input.text.indexOf('<', start + 1);
    if (end < 0) {
      // More input may complete the last reference.
      end =
          input.ampersands.from(start) == Input.NOWHERE
              ? input.text.length()
              : input.text.lastIndexOf('&');
    }
    if (end == start) {
      return false;
    }
    int from = start;
    for (int nul = input.nuls.from(from); nul < end; nul = input.nuls.from(from)) {
      builder.text(input.decoded(from, nul, false));
      builder.zeroOrReplacementCharacter();
      from = nul + 1;
    }
    builder.text(input.decoded(from, end, false));
    input.position = end;
    return true;
  }

  private boolean rawText(Input input) throws SAXException {
    String name = stock.awaitedEndTag();
    int end = name == null ? -1 : RawText.findEnd(input, name);
    if (end < 0) {
      return false;
    }
    int start = input.position;
    input.position = end;
    if (end == start) {
      return endTag(input);
    }
    builder.text(
        stock.state() == Tokenizer.RCDATA
            ? input.decoded(start, end, false)
            : input.literal(start, end));
    return true;
  }

  private boolean startTag(Input input) throws SAXException {
    int end = tag.scan(input, input.position + 1);
    if (end == TagScanner.CUT_OFF) {
      return false;
    }
    builder.beforeStartTag(input, input.position, end);
    input.position = end;
    builder.startTag(tag.name, tag.attributes, tag.selfClosing);
    return true;
  }

  private boolean endTag(Input input) throws SAXException {
    int end = tag.scan(input, input.position + 2);
    if (end == TagScanner.CUT_OFF) {
      return false;
    }
    input.position = end;
    stock.leaveRawText();
    builder.takeEndTag(tag.name);
    return true;
  }

  private boolean comment(Input input) throws SAXException {
    String text = input.text;
    int start = input.position + 4;
    if (!text.startsWith("--", start - 2)
        || text.startsWith(">", start)
        || text.startsWith("->", start)) {
      return false;
    }
    for (int dashes = text.indexOf("--", start);
        dashes >= 0;
        dashes = text.indexOf("--", dashes + 1)) {
      int close = input.at(dashes + 2) == '!' ? dashes + 3 : dashes + 2;
      if (input.at(close) == '>') {
        builder.comment(input.literal(start, dashes));
        input.position = close + 1;
        return true;
      }
    }
    return false;
  }
}
