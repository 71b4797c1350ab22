package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RangeTest {
  private final Document document = Xml.parse("<r><a>one<i>two</i></a><b>three</b><c>four</c></r>");
  private final Element root = document.getDocumentElement();
  private final Range range = document.createRange();

  private Text text(String selector) {
    return (Text) document.querySelector(selector).getFirstChild();
  }

  private static String points(AbstractRange range) {
    return name(range.getStartContainer())
        + ":"
        + range.getStartOffset()
        + " "
        + name(range.getEndContainer())
        + ":"
        + range.getEndOffset();
  }

  private static String name(Node node) {
    return node instanceof Text text ? text.getData() : node.getNodeName();
  }

  private void selectAcross() {
    range.setStart(text("a"), 1);
    range.setEnd(text("c"), 2);
  }

  @Test
  void extractCopiesPartlyHeldElementsAndMovesTheRest() {
    Element whole = document.querySelector("b");
    selectAcross();
    assertThat(range).hasToString("netwothreefo");
    DocumentFragment fragment = range.extractContents();
    assertThat(Xml.serialize(fragment)).isEqualTo("<a>ne<i>two</i></a><b>three</b><c>fo</c>");
    assertThat(fragment.querySelector("b")).isSameAs(whole);
    assertThat(Xml.serialize(root)).isEqualTo("<r><a>o</a><c>ur</c></r>");
    assertThat(points(range)).isEqualTo("r:1 r:1");
  }

  @Test
  void cloneLeavesTheTreeAndDeleteLeavesTheEdges() {
    selectAcross();
    assertThat(Xml.serialize(range.cloneContents()))
        .isEqualTo("<a>ne<i>two</i></a><b>three</b><c>fo</c>");
    assertThat(root.getTextContent()).isEqualTo("onetwothreefour");
    range.deleteContents();
    assertThat(Xml.serialize(root)).isEqualTo("<r><a>o</a><c>ur</c></r>");
  }

  @Test
  void surroundWrapsPartOfAText() {
    range.setStart(text("b"), 1);
    range.setEnd(text("b"), 3);
    range.surroundContents(document.createElement("mark"));
    assertThat(Xml.serialize(document.querySelector("b"))).isEqualTo("<b>t<mark>hr</mark>ee</b>");
    assertThat(points(range)).isEqualTo("b:1 b:2");
  }

  @Test
  void insertingAtACaretExtendsTheRangeEvenForAnEmptyFragment() {
    range.setStart(text("b"), 2);
    range.insertNode(document.createDocumentFragment());
    assertThat(points(range)).isEqualTo("th:2 b:1");
  }

  @Test
  void surroundRefusesPartOfAnElement() {
    selectAcross();
    assertThatThrownBy(() -> range.surroundContents(document.createElement("mark")))
        .hasToString("InvalidStateError: surroundContents: the range holds only a part of <a>");
  }

  @Test
  void followsInsertionAndRemoval() {
    selectAcross();
    document.querySelector("c").remove();
    assertThat(points(range)).isEqualTo("one:1 r:2");
    root.prepend(document.createElement("new"));
    root.append(document.createElement("last"));
    document.querySelector("a").remove();
    assertThat(points(range)).isEqualTo("r:1 r:2");
  }

  @Test
  void followsEditsSplitsAndMergesOfText() {
    Text text = text("b");
    range.setStart(text, 1);
    range.setEnd(text, 4);
    text.replaceData(2, 1, "RRR");
    assertThat(points(range)).isEqualTo("thRRRee:1 thRRRee:6");
    text.splitText(3);
    assertThat(points(range)).isEqualTo("thR:1 RRee:3");
    root.normalize();
    assertThat(points(range)).isEqualTo("thRRRee:1 thRRRee:6");
  }

  @Test
  void staysLiveInATreeThatAnotherDocumentAdopts() {
    Element detached = (Element) root.cloneNode(true);
    range.selectNodeContents(detached.getLastChild());
    Xml.parse("<other/>").adoptNode(detached);
    detached.getLastElementChild().remove();
    assertThat(points(range)).isEqualTo("r:2 r:2");
  }

  @Test
  void rangesThatMetStillMoveApart() {
    range.selectNode(document.querySelector("b"));
    Range other = range.cloneRange();
    document.querySelector("b").remove();
    other.setEnd(root, 2);
    assertThat(List.of(points(range), points(other))).containsExactly("r:1 r:1", "r:1 r:2");
  }

  @Test
  void badOffsetNamesTheNodeAndItsLength() {
    assertThatThrownBy(() -> range.setStart(root, 4))
        .hasToString("IndexSizeError: setStart: offset 4 is past the end of r, whose length is 3");
  }

  @Test
  void comparesPoints() {
    range.selectNode(document.querySelector("b"));
    assertThat(Stream.of("i", "b", "c").map(name -> range.comparePoint(text(name), 0)))
        .containsExactly(-1, 0, 1);
    assertThat(
            Stream.of("r", "a", "b", "c")
                .filter(name -> range.intersectsNode(document.querySelector(name))))
        .containsExactly("r", "b");
  }

  @Test
  void extractsFromTheBottomOfADeepChain() {
    Text leaf = document.createTextNode("deep");
    Node chain = leaf;
    for (int i = 0; i < 100_000; i++) {
      Element parent = document.createElement("e");
      parent.appendChild(chain);
      chain = parent;
    }
    root.appendChild(chain);
    range.setStart(root, 3);
    range.setEnd(leaf, 2);
    assertThat(range.extractContents().getTextContent()).isEqualTo("de");
    assertThat(leaf.getData()).isEqualTo("ep");
  }

  @Test
  void theTreeKeepsNoAbandonedRangeOrIterator() {
    Range abandoned = document.createRange();
    abandoned.selectNodeContents(text("b"));
    NodeIterator iterator = document.createNodeIterator(root);
    iterator.nextNode();
    List<WeakReference<?>> references =
        List.of(new WeakReference<>(abandoned), new WeakReference<>(iterator));
    abandoned = null;
    iterator = null;
    System.gc();
    assertThat(references).allMatch(reference -> reference.get() == null);
  }

  @Test
  void staticRangeDoesNotFollow() {
    StaticRange fixed =
        new StaticRange(
            StaticRangeInit.builder()
                .startContainer(root)
                .startOffset(1)
                .endContainer(root)
                .endOffset(3)
                .build());
    root.replaceChildren();
    assertThat(points(fixed)).isEqualTo("r:1 r:3");
  }

  @Test
  void surroundThatFailsChangesNothing() {
    String before = Xml.serialize(document);
    range.setStart(text("b"), 1);
    range.setEnd(text("b"), 3);
    for (Node unfit : List.of(root, document.querySelector("b"), document.createComment("c"))) {
      assertThatThrownBy(() -> range.surroundContents(unfit))
          .asString()
          .startsWith("HierarchyRequestError: surroundContents: ");
      assertThat(Xml.serialize(document)).isEqualTo(before);
    }
  }

  @Test
  void surroundCanWrapTheRootElement() {
    range.selectNode(root);
    range.surroundContents(document.createElement("outer"));
    assertThat(root.getParentNode()).hasToString("<outer>");
  }
}
