package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.EventTarget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MutationTest {
  private static final String MARKUP = "<!DOCTYPE r><r><a>text</a><b/><c/></r>";

  private final Document document = Xml.parse(MARKUP);
  private final Element root = document.getDocumentElement();
  private final Element a = document.querySelector("a");
  private final Element b = document.querySelector("b");
  private final Element c = document.querySelector("c");

  private void assertRefused(Runnable change, String error) {
    assertThatThrownBy(change::run).hasToString(error);
    assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
  }

  @Test
  void refusalNamesItsCauseAndChangesNothing() {
    assertRefused(
        () -> a.appendChild(root),
        "HierarchyRequestError: appendChild: <r> would be inside itself");
    assertRefused(
        () -> a.append(b, root), "HierarchyRequestError: append: <r> would be inside itself");
    assertRefused(
        () -> a.insertBefore(b, c), "NotFoundError: insertBefore: <c> is not a child of <a>");
    assertRefused(
        () -> a.getFirstChild().appendChild(b),
        "HierarchyRequestError: appendChild: #text cannot have children");
    assertRefused(
        () -> document.append(a),
        "HierarchyRequestError: append: a document can have only one root element");
    assertRefused(
        () -> document.append(document.getDoctype()),
        "HierarchyRequestError: append: the document has a doctype already");
    assertRefused(
        () -> root.replaceWith(a, "text"),
        "HierarchyRequestError: replaceWith: #text cannot be a child of #document");
    assertRefused(
        () -> a.moveBefore(document.createElement("d"), null),
        "HierarchyRequestError: moveBefore: <d> and <a> are in different trees");
  }

  @Test
  void siblingsAmongTheArgumentsAreMovedToo() {
    b.replaceWith(c, "-", b, a);
    assertThat(root.getInnerHTML()).isEqualTo("<c/>-<b/><a>text</a>");
  }

  @Test
  void insertingAFragmentEmptiesIt() {
    DocumentFragment fragment = document.createDocumentFragment();
    fragment.append(c, a);
    root.insertBefore(fragment, b);
    assertThat(root.getChildren()).containsExactly(c, a, b);
    assertThat(fragment.hasChildNodes()).isFalse();
  }

  @Test
  void adoptionTakesDescendantsAndAttributesAlong() {
    a.setAttribute("id", "moved");
    Attr id = a.getAttributeNode("id");
    Document other = Xml.parse("<other/>");
    other.getDocumentElement().append(a);
    assertThat(List.of(a, a.getFirstChild(), id))
        .extracting(Node::getOwnerDocument)
        .containsOnly(other);
    assertThat(other.getElementById("moved")).isSameAs(a);
    assertThat(document.getElementById("moved")).isNull();
  }

  @Test
  void normalizeJoinsTextAndDropsEmptyNodes() {
    a.append("", "!", document.createComment("c"), "");
    root.normalize();
    assertThat(a.getChildNodes()).extracting(Node::getNodeValue).containsExactly("text!", "c");
  }

  @Test
  void removingEachMemberInALoopSkipsNone() {
    root.getChildren().forEach(Element::remove);
    assertThat(root.hasChildNodes()).isFalse();
  }

  @Test
  void aChainOfAHundredThousandIsClonedComparedWrittenAndDispatchedThrough() {
    Element leaf = b;
    for (int i = 0; i < 100_000; i++) {
      leaf = leaf.appendChild(document.createElement("e"));
    }
    List<EventTarget> reached = new ArrayList<>();
    document.addEventListener("x", event -> reached.add(event.getTarget()));
    leaf.dispatchEvent(new Event("x", EventInit.builder().bubbles(true).build()));
    assertThat(reached).containsExactly(leaf);
    assertThat(document.cloneNode(true).isEqualNode(document)).isTrue();
    assertThat(leaf.compareDocumentPosition(c)).isEqualTo(Node.DOCUMENT_POSITION_FOLLOWING);
    assertThat(b.getInnerHTML().length()).isEqualTo(99_999 * "<e></e>".length() + "<e/>".length());
  }
}
