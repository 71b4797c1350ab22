package dev.pollard.html.internal.parser;

import dev.pollard.vendor.htmlparser.common.XmlViolationPolicy;
import dev.pollard.vendor.htmlparser.impl.Tokenizer;
import dev.pollard.vendor.htmlparser.impl.UTF16Buffer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * validator.nu's own tokenizer, fed in pieces so that {@link FastLane} can take over between
 * tokens.
 */
final class StockTokenizer extends Tokenizer {
  StockTokenizer(DomBuilder builder) {
    super(builder);
    allowAllOfHtml(this);
  }

  /** By default a tokenizer alters whatever XML could not hold. */
  static void allowAllOfHtml(Tokenizer tokenizer) {
    tokenizer.setCommentPolicy(XmlViolationPolicy.ALLOW);
    tokenizer.setContentNonXmlCharPolicy(XmlViolationPolicy.ALLOW);
    tokenizer.setContentSpacePolicy(XmlViolationPolicy.ALLOW);
    tokenizer.setNamePolicy(XmlViolationPolicy.ALLOW);
    tokenizer.setXmlnsPolicy(XmlViolationPolicy.ALLOW);
  }

  /** Has the tokenizer read up to the next {@code >}, which is the earliest that a tag can end. */
  static void advance(Tokenizer tokenizer, Input input) throws SAXException {
    int start = input.position;
    int close = input.text.indexOf('>', start);
    input.position = close < 0 ? input.text.length() : close + 1;
    char[] piece = Input.normalizeNewlines(input.slice(start, input.position)).toCharArray();
    UTF16Buffer buffer = new UTF16Buffer(piece, 0, piece.length);
    while (buffer.hasMore()) {
      tokenizer.tokenizeBuffer(buffer);
    }
  }

  int state() {
    return stateSave;
  }

  void leaveRawText() {
    stateSave = DATA;
  }

  /** The tag that ends the raw text being read, or null if none does. */
  @Nullable String awaitedEndTag() {
    return endTagExpectation == null || stateSave == PLAINTEXT ? null : endTagExpectation.getName();
  }
}
