package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.dom.xpath.XPathResult;
import dev.pollard.html.Html;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code pollard query}: finds nodes and prints them. */
final class Query {
  private final Arguments arguments;
  private final Streams streams;
  private final @Nullable Flag format;
  private final @Nullable MatchesAsJson json;
  private final long limit;
  private long count;

  Query(Arguments arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
    this.format =
        arguments.oneOf(Flag.TEXT, Flag.INNER_TEXT, Flag.ATTR, Flag.COUNT, Flag.JSON, Flag.PRETTY);
    this.limit = arguments.limit(Flag.LIMIT);
    this.json = format == Flag.JSON ? new MatchesAsJson(arguments.has(Flag.BOXES)) : null;
    arguments.oneOf(Flag.BOXES, Flag.STREAM);
    if (arguments.has(Flag.BOXES) && json == null) {
      throw new Failure("--boxes needs --json");
    }
  }

  boolean run() throws IOException {
    String text = arguments.takeOperand("SELECTOR");
    Flag mode = arguments.oneOf(Flag.XPATH, Flag.STREAM);
    check(text, mode);
    for (String source : arguments.sources()) {
      if (count == limit) {
        break;
      }
      if (mode == Flag.STREAM) {
        stream(source, text);
        continue;
      }
      try (Page page = Page.open(source, arguments, streams, false)) {
        if (mode == Flag.XPATH) {
          printXPath(source, text, page.document());
        } else {
          print(source, page.document().select(text));
        }
      }
    }
    if (json != null) {
      json.finish(streams.out());
    } else if (format == Flag.COUNT) {
      streams.println(Long.toString(count));
    }
    return count > 0;
  }

  /** Compiles the selector first, so that a typing mistake does not wait for standard input. */
  private void check(String text, @Nullable Flag mode) throws IOException {
    if (mode == Flag.XPATH) {
      XPathExpression.compile(text, prefix -> "urn:" + prefix);
      return;
    }
    try {
      if (mode == Flag.STREAM) {
        arguments.oneOf(Flag.STREAM, Flag.SCRIPTS);
        arguments.oneOf(Flag.STREAM, Flag.WAIT_FOR);
        Html.stream(InputStream.nullInputStream(), text).close();
      } else {
        new Document().select(text);
      }
    } catch (DOMException e) {
      // The Java method means nothing to the user of a command.
      throw new Failure(e.toString().replaceFirst("(select|stream):", "the selector"));
    }
  }

  private void stream(String name, String selector) throws IOException {
    Source source = new Source(name, arguments, streams.in());
    if (source.isUrl()) {
      throw new Failure("--stream reads files and standard input; pipe " + name + " into it");
    }
    try (Content content = reading(source::content)) {
      Iterator<Element> each = reading(() -> content.stream(selector)).iterator();
      while (count < limit && each.hasNext()) {
        print(name, List.of(each.next()));
        if (json != null) {
          json.drainTo(streams.out());
        }
      }
    } catch (UncheckedIOException | DOMException e) {
      throw new Failure(source.toString(), e);
    }
  }

  private interface Reading<T> {
    T run() throws IOException;
  }

  /** Sets a failure to read apart from a failure to write, which stays an {@link IOException}. */
  private static <T> T reading(Reading<T> reading) {
    try {
      return reading.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void printXPath(String source, String text, Document document) throws IOException {
    DocumentPrefixes prefixes = new DocumentPrefixes(document);
    XPathExpression xpath = XPathExpression.compile(text, prefixes::lookUp);
    if (!xpath.evaluate(document, XPathResult.BOOLEAN_TYPE).getBooleanValue()) {
      prefixes.explainMiss(text).ifPresent(streams::complain);
    }
    if (xpath.evaluate(document).getResultType() > XPathResult.BOOLEAN_TYPE) {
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

  private void print(String source, List<? extends Node> all) throws IOException {
    List<? extends Node> nodes = all.subList(0, (int) Math.min(all.size(), limit - count));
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
      case INNER_TEXT ->
          arguments.has(Flag.STREAM) ? Html.plainText(element) : element.getInnerText();
      case PRETTY -> Reports.markup(element, true);
      default -> attribute(element, Objects.requireNonNull(arguments.value(Flag.ATTR)));
    };
  }

  /**
   * A streamed document takes its {@code <base>} for its URL, which must not make a file a web
   * page.
   */
  private @Nullable String attribute(Element element, String name) {
    return arguments.has(Flag.STREAM) && !arguments.has(Flag.URL)
        ? element.getAttribute(name)
        : LinkAttributes.value(element, name);
  }

  /** XPath also selects text, attributes, comments and the document. */
  private String describeOther(Node node) {
    return Objects.requireNonNullElseGet(
        node.getNodeValue(), () -> Reports.markup(node, format == Flag.PRETTY));
  }
}
