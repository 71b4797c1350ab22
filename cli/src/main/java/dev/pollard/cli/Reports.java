package dev.pollard.cli;

import dev.pollard.dom.Node;
import dev.pollard.dom.xml.Xml;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.WriteOptions;
import dev.pollard.html.extract.Microdata;
import dev.pollard.html.extract.Outline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The subcommands that print one thing about a page. Each returns whether there was anything. */
final class Reports {
  private Reports() {}

  static boolean html(Page page, Arguments arguments, Streams streams) throws IOException {
    streams.printWhole(markup(page.document(), arguments.has(Flag.PRETTY)));
    return true;
  }

  static boolean value(Page page, @Nullable Object value, Streams streams) throws IOException {
    streams.println(page.browser().toJson(value));
    return true;
  }

  static boolean microdata(Page page, Streams streams) throws IOException {
    Microdata microdata = Microdata.of(page.document());
    streams.println(microdata.toJson());
    return !microdata.getItems().isEmpty();
  }

  static boolean outline(Page page, Streams streams) throws IOException {
    Outline outline = Outline.of(page.document());
    streams.out().append(outline.toString().indent(0));
    return !outline.getSections().isEmpty();
  }

  /**
   * The node in its document's syntax. HTML is written as bytes, so that its {@code <meta>} says
   * UTF-8.
   */
  static String markup(Node node, boolean pretty) {
    if (!(node instanceof HTMLDocument || node.getOwnerDocument() instanceof HTMLDocument)) {
      return Xml.serialize(node);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Html.write(node, bytes, WriteOptions.builder().indent(pretty ? 2 : 0).build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
