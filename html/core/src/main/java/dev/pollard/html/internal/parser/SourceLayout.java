package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where in the markup each node was written. An element that the parser implied has no tag.
 *
 * @param leaves the pieces of each text, comment and doctype; a text in a table can have several
 */
public record SourceLayout(
    String markup,
    Map<Node, Span> startTags,
    Map<Node, Span> endTags,
    Map<Node, List<Span>> leaves) {
  /**
   * A stretch of the markup.
   *
   * @param data for a piece of text, what it was parsed as
   */
  public record Span(int start, int end, String data) {}

  /** Parses the markup into an empty document, and notes where everything was. */
  public static SourceLayout parse(Document document, String markup, ParseOptions options) {
    SourceLayout layout =
        new SourceLayout(markup, new HashMap<>(), new HashMap<>(), new HashMap<>());
    SourceRecorder recorder = new SourceRecorder(document, options, layout);
    Tree.state(document).parseLimits = options.getLimits();
    new HtmlParser(recorder, options.getLimits()).parseAll(markup, recorder::tokenEnded);
    recorder.inputEnded();
    return layout;
  }
}
