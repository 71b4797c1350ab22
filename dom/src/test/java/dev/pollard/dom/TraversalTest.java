package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TraversalTest {
  private final Document document = Xml.parse("<r><a><b/>text<c/></a><d><e/></d><f/></r>");
  private final Element root = document.getDocumentElement();

  private static String drain(Supplier<@Nullable Node> move) {
    return Stream.generate(move)
        .takeWhile(Objects::nonNull)
        .map(Node::getNodeName)
        .collect(Collectors.joining());
  }

  private static int skipAAndRejectD(Node node) {
    return switch (node.getNodeName()) {
      case "a" -> NodeFilter.FILTER_SKIP;
      case "d" -> NodeFilter.FILTER_REJECT;
      default -> NodeFilter.FILTER_ACCEPT;
    };
  }

  @Test
  void walkerLooksBelowSkippedNodesButNotRejectedOnes() {
    TreeWalker walker =
        document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT, TraversalTest::skipAAndRejectD);
    assertThat(drain(walker::nextNode)).isEqualTo("bcf");
    assertThat(drain(walker::previousNode)).isEqualTo("cbr");
    assertThat(walker.firstChild().getNodeName()).isEqualTo("b");
    assertThat(drain(walker::nextSibling)).isEqualTo("cf");
    assertThat(drain(walker::parentNode)).isEqualTo("r");
  }

  @Test
  void iteratorLooksBelowRejectedNodes() {
    NodeIterator iterator =
        document.createNodeIterator(root, NodeFilter.SHOW_ELEMENT, TraversalTest::skipAAndRejectD);
    assertThat(drain(iterator::nextNode)).isEqualTo("rbcef");
    assertThat(drain(iterator::previousNode)).isEqualTo("fecbr");
  }

  @Test
  void iteratorsGoOnAfterTheirNodeIsRemoved() {
    NodeIterator first = document.createNodeIterator(root, NodeFilter.SHOW_ELEMENT, null);
    NodeIterator second = document.createNodeIterator(root, NodeFilter.SHOW_ELEMENT, null);
    for (int i = 0; i < 3; i++) {
      first.nextNode();
      second.nextNode();
    }
    document.querySelector("a").remove();
    assertThat(drain(first::nextNode)).isEqualTo("def");
    assertThat(second.getReferenceNode()).isSameAs(root);
    assertThat(drain(second::nextNode)).isEqualTo("def");
  }

  @Test
  void iteratorSurvivesAFilterThatRemovesTheCandidate() {
    NodeIterator iterator =
        document.createNodeIterator(
            root,
            NodeFilter.SHOW_ELEMENT,
            node -> {
              if (!node.getNodeName().equals("a")) {
                return NodeFilter.FILTER_ACCEPT;
              }
              root.removeChild(node);
              return NodeFilter.FILTER_SKIP;
            });
    assertThat(drain(iterator::nextNode)).isEqualTo("rdef");
  }

  @Test
  void filterMayNotMoveItsOwnWalker() {
    List<TreeWalker> own = new ArrayList<>();
    own.add(
        document.createTreeWalker(
            root, NodeFilter.SHOW_ALL, node -> own.get(0).nextNode().getNodeType()));
    assertThatThrownBy(own.get(0)::nextNode)
        .hasToString("InvalidStateError: TreeWalker: it was moved by its own filter");
  }
}
