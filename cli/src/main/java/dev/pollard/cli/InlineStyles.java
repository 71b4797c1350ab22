package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.Objects;

/** {@code pollard inline-styles}: prints a page with its rules in {@code style} attributes. */
final class InlineStyles {
  private InlineStyles() {}

  static boolean run(Document document, Arguments arguments, Streams streams) throws IOException {
    String file = arguments.value(Flag.CSS);
    if (file != null) {
      addSheet(document, file);
    }
    for (String href : document.select("link[rel~=stylesheet]").eachAttr("href")) {
      streams.complain("the linked sheet " + href + " is not inlined; pass its file with --css");
    }
    Html.inlineStyles(document);
    String markup;
    try {
      markup = Html.serialize(document);
      if (!document.getCharacterSet().equals("UTF-8") && markup.chars().anyMatch(c -> c > 0x7F)) {
        declareUtf8(document);
        markup = Html.serialize(document);
      }
    } catch (DOMException e) {
      streams.complain("misnested tags cannot be edited in place, so the page is written afresh");
      markup = Reports.markup(document.cloneNode(true), false);
    }
    streams.printWhole(markup);
    return true;
  }

  private static void addSheet(Document document, String file) {
    Element style = document.createElement("style");
    try {
      style.setTextContent(
          Files.readString(AsciiLocale.path(file))
              .replaceFirst("^\uFEFF", "")
              .replace("\r\n", "\n"));
    } catch (CharacterCodingException e) {
      throw new Failure(file + ": is not UTF-8");
    } catch (IOException e) {
      throw new Failure(file, e);
    }
    Element last = document.select("style:not(svg *)").last();
    if (last != null) {
      last.after(style);
    } else {
      Objects.requireNonNullElse(document.getHead(), document).append(style);
    }
  }

  private static void declareUtf8(Document document) {
    document.select("meta[charset]").attr("charset", "utf-8");
    document.select("meta[http-equiv=content-type]").attr("content", "text/html; charset=utf-8");
  }
}
