package dev.pollard.dom.undo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.MutationObserver;
import dev.pollard.dom.MutationObserverInit;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.xml.Xml;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UndoManagerTest {
  private static final String MARKUP = "<r><a x=\"1\" y=\"2\">text</a><b/></r>";

  private final Document document = Xml.parse(MARKUP);
  private final Element root = document.getDocumentElement();
  private final Element first = root.getFirstElementChild();
  private final Element last = root.getLastElementChild();
  private final UndoManager history = document.getUndoManager();

  private String objects() {
    return IntStream.range(0, history.getLength()).mapToObj(history::item).toList()
        + " at "
        + history.getPosition();
  }

  @Test
  void undoBringsBackTheSameNodeAsOrdinaryMutation() {
    HTMLCollection<Element> children = root.getChildren();
    history.transact("Delete", first::remove);
    assertThat(children).containsExactly(last);
    MutationObserver observer = new MutationObserver((records, self) -> {});
    observer.observe(root, MutationObserverInit.builder().childList(true).build());
    history.undo();
    assertThat(children).containsExactly(first, last);
    assertThat(observer.takeRecords().get(0).getAddedNodes()).containsExactly(first);
    assertThat(history.getRedoTitle()).isEqualTo("Delete");
    assertThat(history.canUndo()).isFalse();
  }

  @Test
  void undoRestoresAttributeOrderAndNodes() {
    Attr x = first.getAttributeNode("x");
    Attr y = first.getAttributeNode("y");
    history.transact(
        "Edit",
        () -> {
          first.removeAttributeNode(x);
          first.setAttributeNode(document.createAttribute("y"));
          last.setAttributeNode(x);
        });
    history.undo();
    assertThat(first.getAttributes()).containsExactly(x, y);
    assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
  }

  @Test
  void indexesSeeOnlyUndoObjects() {
    assertThat(history.add("one", "One")).isZero();
    history.transact("Delete", first::remove);
    assertThat(history.add("two", "Two")).isEqualTo(1);
    history.remove(0);
    assertThat(objects()).isEqualTo("[two] at 1");
    assertThatThrownBy(() -> history.remove(1))
        .hasToString("IndexSizeError: remove: index 1 is past the last of 1 undo objects");
  }

  @Test
  void listenersAddTheWayBack() {
    for (String type : List.of("undo", "redo")) {
      document.addEventListener(
          type, e -> history.add(type + " " + ((UndoManagerEvent) e).getData(), type));
    }
    Stream.of("a", "b", "c").forEach(data -> history.add(data, data));
    history.undo();
    history.undo();
    assertThat(objects()).isEqualTo("[a, undo b, undo c] at 1");
    history.redo();
    assertThat(objects()).isEqualTo("[a, redo undo b, undo c] at 2");
    history.add("d", "d");
    assertThat(objects()).isEqualTo("[a, redo undo b, d] at 3");
  }

  @Test
  void mergedTransactionsAreOneEntry() {
    history.transact("Type", () -> first.append("x"));
    history.transact(
        "More", () -> first.append("y"), TransactOptions.builder().merge(true).build());
    assertThat(history.getUndoTitle()).isEqualTo("Type");
    history.undo();
    assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
  }

  @Test
  void actionThatThrowsIsRolledBack() {
    assertThatThrownBy(
            () ->
                history.transact(
                    "Fail",
                    () -> {
                      root.append(first);
                      Xml.parse("<other/>").getDocumentElement().append(last);
                      history.undo();
                    }))
        .hasToString("InvalidStateError: undo: a transaction is running");
    assertThat(root.getChildren()).containsExactly(first, last);
    assertThat(history.canUndo()).isFalse();
    assertThat(Tree.state(document).observers()).isEmpty();
  }

  @Test
  void innerTransactionJoinsTheOuterButFailsAlone() {
    history.transact(
        "Outer",
        () -> {
          history.transact("Kept", last::remove);
          assertThatThrownBy(
                  () ->
                      history.transact(
                          "Lost",
                          () -> {
                            first.remove();
                            throw new IllegalStateException("no");
                          }))
              .hasMessage("no");
        });
    assertThat(root.getChildren()).containsExactly(first);
    history.undo();
    assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
    assertThat(history.canUndo()).isFalse();
  }

  @Test
  void entryThatCannotBeReversedTouchesNothing() {
    history.transact(
        "Edit",
        () -> {
          first.remove();
          root.setAttribute("edited", "");
        });
    last.append(first);
    MutationObserver observer = new MutationObserver((records, self) -> {});
    observer.observe(
        root,
        MutationObserverInit.builder().attributes(true).childList(true).subtree(true).build());
    assertThatThrownBy(history::undo)
        .hasToString(
            "InvalidStateError: undo: \"Edit\" cannot be reversed, because <a> was put into <b> outside a transaction");
    assertThat(observer.takeRecords()).isEmpty();
    first.remove();
    history.undo();
    assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
  }

  @Test
  void changesToTemplateContentsAreRecorded() {
    Document page = Xml.parse("<template xmlns='http://www.w3.org/1999/xhtml'>old</template>");
    page.getUndoManager()
        .transact("Edit", () -> page.getDocumentElement().setInnerHTML("<b>new</b>"));
    page.getUndoManager().undo();
    assertThat(page.getDocumentElement().getInnerHTML()).isEqualTo("old");
  }

  @Test
  void depthBoundDropsTheOldest() {
    history.setMaxDepth(2);
    Stream.of("a", "b", "c").forEach(data -> history.add(data, data));
    assertThat(objects()).isEqualTo("[b, c] at 2");
  }

  @Test
  void undoGivesBackWhatWasTakenFromAnotherDocument() {
    Document other = Xml.parse("<o><x/><y/><z/></o>");
    List<Element> taken = other.getDocumentElement().getChildren().toList();
    history.transact(
        "Take",
        () -> {
          last.append(taken.get(1), taken.get(0));
          document.adoptNode(taken.get(2));
        });
    for (int round = 0; round < 2; round++) {
      history.undo();
      assertThat(other.getDocumentElement().getChildren()).containsExactlyElementsOf(taken);
      assertThat(Xml.serialize(document)).isEqualTo(MARKUP);
      history.redo();
      assertThat(Xml.serialize(other)).isEqualTo("<o/>");
      assertThat(Xml.serialize(last)).isEqualTo("<b><y/><x/></b>");
    }
  }

  @Test
  void changesToTheOtherDocumentDoNotStandInTheWay() {
    Document other = Xml.parse("<o><x/><y/></o>");
    history.transact("Take", () -> last.append(other.querySelector("x")));
    other.querySelector("y").remove();
    history.undo();
    assertThat(Xml.serialize(other)).isEqualTo("<o><x/></o>");
  }
}
