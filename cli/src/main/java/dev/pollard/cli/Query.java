package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Selector;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.dom.xpath.XPathResult;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code pollard query}: finds nodes and prints them. */
final class Query {
  private final Arguments arguments;
  private final Streams streams;
  private final @Nullable Flag format;
  private final @Nullable MatchesAsJson json;
  private long count;

  Query(Arguments arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
    this.format =
        arguments.oneOf(Flag.TEXT, Flag.INNER_TEXT, Flag.ATTR, Flag.COUNT, Flag.JSON, Flag.PRETTY);
    this.json = format == Flag.JSON ? new MatchesAsJson() : null;
  }

  boolean run() throws IOException {
    // Compiled first, so that a typing mistake does not wait for standard input.
    String text = arguments.takeOperand("SELECTOR");
    XPathExpression xpath = arguments.has(Flag.XPATH) ? XPathExpression.compile(text) : null;
    Selector selector = xpath == null ? compile(text) : null;
    for (String source : arguments.sources()) {
      try (Page page = Page.open(source, arguments, streams, false)) {
        if (selector != null) {
          print(source, selector.all(page.document()));
        } else if (xpath != null) {
          print(source, xpath, page.document());
        }
      }
    }
    if (json != null) {
      streams.println(json.toString());
    } else if (format == Flag.COUNT) {
      streams.println(Long.toString(count));
    }
    return count > 0;
  }

  private static Selector compile(String text) {
    try {
      return Selector.compile(text);
    } catch (DOMException e) {
      // The Java method means nothing to the user of a command.
      throw new Failure(e.toString().replace("Selector.compile:", "the selector"));
    }
  }

  private void print(String source, XPathExpression xpath, Document document) throws IOException {
    XPathResult result = xpath.evaluate(document);
    if (result.getResultType() > XPathResult.BOOLEAN_TYPE) {
      print(source, xpath.select(document));
      return;
    }
    count++;
    String value = xpath.evaluate(document, XPathResult.STRING_TYPE).getStringValue();
    if (json != null) {
      json.add(source, value);
    } else if (format != Flag.COUNT) {
      streams.println(value);
    }
  }

  private void print(String source, List<? extends Node> nodes) throws IOException {
    count += nodes.size();
    for (Node node : format == Flag.COUNT ? List.<Node>of() : nodes) {
      if (json != null) {
        json.add(source, node);
        continue;
      }
      String line =
          node instanceof Element element
              ? describe(element)
              : format == Flag.ATTR ? null : describeOther(node);
      if (line != null) {
        streams.println(line);
      }
    }
  }

  private @Nullable String describe(Element element) {
    if (format == null) {
      return element.getOuterHTML();
    }
    return switch (format) {
      case TEXT -> element.getTextContent();
      case INNER_TEXT -> element.getInnerText();
      case PRETTY -> Reports.markup(element, true);
      default -> LinkAttributes.value(element, Objects.requireNonNull(arguments.value(Flag.ATTR)));
    };
  }

  /** XPath also selects text, attributes, comments and the document. */
  private String describeOther(Node node) {
    return Objects.requireNonNullElseGet(
        node.getNodeValue(), () -> Reports.markup(node, format == Flag.PRETTY));
  }
}
