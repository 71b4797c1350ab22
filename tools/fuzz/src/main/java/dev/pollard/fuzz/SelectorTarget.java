package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Selector;
import dev.pollard.html.Html;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Takes a selector. */
public final class SelectorTarget {
  private static final Document PAGE =
      Html.parse(
          """
          <!doctype html><html lang=en><p id=a class='b c'>x<a href=#a></a></p><ul><li><li><li></ul>
          <form><input type=radio checked required><select><option></select></form><svg><a/></svg>
          """);

  private SelectorTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    selectAndStream(Check.text(input));
    Selector selector;
    try {
      selector = Selector.compile(Check.text(input));
    } catch (DOMException refused) {
      return;
    }
    List<Element> all = selector.all(PAGE);
    Check.same("first agrees with all", all.isEmpty() ? null : all.get(0), selector.first(PAGE));
  }

  private static void selectAndStream(String selector) {
    try {
      PAGE.select(selector);
      Html.stream(InputStream.nullInputStream(), selector).close();
    } catch (DOMException refused) {
      // The selector is invalid, or cannot be streamed.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
