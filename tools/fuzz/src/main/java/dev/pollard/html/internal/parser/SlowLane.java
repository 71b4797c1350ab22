package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.ParseOptions;
import dev.pollard.vendor.htmlparser.impl.Tokenizer;
import org.xml.sax.SAXException;

/** Parses with the stock tokenizer alone. It shares the parser's package in order to reach that. */
public final class SlowLane {
  private SlowLane() {}

  public static Document parse(String markup) {
    Document document = new HTMLDocument(new DocumentState(true));
    DomBuilder builder = new DomBuilder(document, null, ParseOptions.DEFAULT);
    Tokenizer tokenizer = new StockTokenizer(builder);
    try {
      tokenizer.start();
      for (Input input = new Input(Input.normalizeNewlines(markup)); !input.isExhausted(); ) {
        StockTokenizer.advance(tokenizer, input);
      }
      tokenizer.eof();
      builder.settle();
      return document;
    } catch (SAXException e) {
      throw HtmlParser.impossible(e);
    }
  }
}
