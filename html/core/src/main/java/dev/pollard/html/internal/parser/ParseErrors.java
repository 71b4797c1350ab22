package dev.pollard.html.internal.parser;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.html.ParseError;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.SourcePosition;
import dev.pollard.vendor.htmlparser.impl.ErrorReportingTokenizer;
import dev.pollard.vendor.htmlparser.impl.Tokenizer;
import java.util.function.Consumer;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds parse errors in a second, slower pass, so that the usual one has nothing to check. */
public final class ParseErrors {
  private ParseErrors() {}

  /**
   * Call only for markup that has parsed within its limits: this pass does not enforce them all.
   */
  public static void report(
      String markup, ParseOptions options, Consumer<? super ParseError> listener) {
    DomBuilder builder = new DomBuilder(HtmlSupport.get().createHtmlDocument(), null, options);
    Tokenizer tokenizer = new ErrorReportingTokenizer(builder);
    StockTokenizer.allowAllOfHtml(tokenizer);
    DefaultHandler handler =
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            SourcePosition position =
                new SourcePosition(
                    Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber()));
            listener.accept(new ParseError(position, String.valueOf(e.getMessage())));
          }
        };
    tokenizer.setErrorHandler(handler);
    builder.setErrorHandler(handler);
    Input input = new Input(markup);
    try {
      tokenizer.start();
      while (!input.isExhausted()) {
        if (tokenizer.isInDataState()) {
          builder.beforeStartTag(input, input.position, input.position);
        }
        StockTokenizer.advance(tokenizer, input);
      }
      tokenizer.eof();
      tokenizer.end();
    } catch (SAXException e) {
      throw HtmlParser.impossible(e);
    }
  }
}
