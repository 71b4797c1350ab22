package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.parser.SourceLayout;
import dev.pollard.html.internal.parser.SourceLayout.Span;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A {@link Step} of a document as it was parsed, with where its markup is and what it said.
 *
 * @param spans none for a tag that was implied
 * @param start where the markup starts, or would have been
 */
record Mark(
    Step step,
    List<Span> spans,
    int start,
    int end,
    Map<String, String> attributes,
    String data,
    boolean raw) {
  /** The marks of a document that has just been parsed, in tree order. */
  static List<Mark> all(Document document, SourceLayout layout) {
    List<Step> steps = Step.through(document);
    int[] nextWritten = new int[steps.size()];
    for (int i = steps.size() - 1, next = layout.markup().length(); i >= 0; i--) {
      List<Span> spans = spansOf(steps.get(i), layout);
      next = spans.isEmpty() ? next : spans.get(0).start();
      nextWritten[i] = next;
    }
    List<Mark> marks = new ArrayList<>(steps.size());
    int end = 0;
    for (Step step : steps) {
      List<Span> spans = spansOf(step, layout);
      // An implied tag hugs the element's contents.
      int start = spans.isEmpty() && step.closes() ? end : nextWritten[marks.size()];
      end = spans.isEmpty() ? start : spans.get(spans.size() - 1).end();
      Node node = step.node();
      marks.add(
          new Mark(
              step,
              spans,
              start,
              end,
              step.closes() ? Map.of() : attributesOf(node),
              Objects.toString(node.getNodeValue(), ""),
              isRaw(node)));
    }
    return marks;
  }

  private static List<Span> spansOf(Step step, SourceLayout layout) {
    if (!(step.node() instanceof ParentNode)) {
      return layout.leaves().getOrDefault(step.node(), List.of());
    }
    Span tag = (step.closes() ? layout.endTags() : layout.startTags()).get(step.node());
    return tag == null ? List.of() : List.of(tag);
  }

  /** The attributes in their order, by their names in lower case, as a tag would give them. */
  static Map<String, String> attributesOf(Node node) {
    if (!(node instanceof Element element) || !element.hasAttributes()) {
      return Map.of();
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    Name[] names = Tree.attributeNames(element);
    for (int i = 0; i < names.length; i++) {
      attributes.put(Ascii.toLower(names[i].qualifiedName), Tree.attributeValues(element)[i]);
    }
    return attributes;
  }

  static boolean isRaw(Node node) {
    return node instanceof Text && HtmlSerializer.holdsRawText(node.getParentNode());
  }

  boolean isImplied() {
    return spans.isEmpty();
  }
}
