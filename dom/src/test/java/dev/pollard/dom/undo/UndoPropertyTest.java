package dev.pollard.dom.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Attr;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.Text;
import dev.pollard.dom.xml.XMLSerializer;
import dev.pollard.dom.xml.Xml;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UndoPropertyTest {
  private record State(String markup, List<Node> nodes) {}

  private final Document document =
      Xml.parse("<r a='1' b='2'><p c='3' a='4'>one<i>two</i></p><!--note--><p>three</p>four</r>");
  private final UndoManager history = document.getUndoManager();
  private final Random random = new Random(0);

  /** Every node that has been in the document, so that removed ones get edited and put back. */
  private final List<Node> known = new ArrayList<>();

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void undoAndRedoPassThroughTheSameStates(int seed) {
    random.setSeed(seed);
    List<State> states = new ArrayList<>(List.of(state()));
    for (int i = 0; i < 20; i++) {
      String title = "Step " + i;
      history.transact(
          title, () -> IntStream.rangeClosed(0, random.nextInt(6)).forEach(n -> tryAnEdit()));
      if (title.equals(history.getUndoTitle())) {
        states.add(state());
      }
    }
    for (int round = 0; round < 2; round++) {
      for (int i = states.size() - 2; i >= 0; i--) {
        history.undo();
        assertThat(state()).isEqualTo(states.get(i));
      }
      for (State expected : states.subList(1, states.size())) {
        history.redo();
        assertThat(state()).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOutsideChangesUndoWorksOrTouchesNothing(int seed) {
    random.setSeed(seed);
    state();
    history.transact("Edit", () -> IntStream.range(0, 6).forEach(n -> tryAnEdit()));
    IntStream.range(0, 3).forEach(n -> tryAnEdit());
    State before = state();
    try {
      history.undo();
      assertThat(history.canUndo()).isFalse();
    } catch (DOMException refusal) {
      assertThat(refusal).hasMessageEndingWith("outside a transaction");
      assertThat(state()).isEqualTo(before);
    }
  }

  private State state() {
    List<Node> nodes = document.selectXPath("//node() | //@*");
    nodes.stream()
        .filter(node -> !known.contains(node) && !(node instanceof Attr))
        .forEach(known::add);
    return new State(new XMLSerializer().serializeToString(document), nodes);
  }

  private Node any() {
    return known.get(random.nextInt(known.size()));
  }

  private void tryAnEdit() {
    try {
      Node node = any();
      if (node instanceof Element element) {
        edit(element);
      } else if (node instanceof Text text && random.nextBoolean()) {
        text.splitText(random.nextInt(text.getLength() + 1));
      } else if (node instanceof CharacterData data) {
        data.replaceData(
            random.nextInt(data.getLength() + 1),
            random.nextInt(3),
            "xy".substring(random.nextInt(3)));
      }
    } catch (DOMException refused) {
      assertThat(refused.getName())
          .isIn(DOMException.HIERARCHY_REQUEST_ERROR, DOMException.INVALID_NODE_TYPE_ERROR);
    }
  }

  private void edit(Element element) {
    String name = String.valueOf("abc".charAt(random.nextInt(3)));
    switch (random.nextInt(11)) {
      case 0 -> element.append(document.createElement(name), "new");
      case 1 -> element.insertBefore(any(), element.getLastChild());
      case 2 -> element.replaceWith(any());
      case 3 -> element.setAttribute(name, "v" + random.nextInt(9));
      case 4 -> element.removeAttribute(name);
      case 5 -> element.setAttributeNode(document.createAttribute(name));
      case 6 -> element.setInnerHTML("<u a='0'>in</u>ner");
      case 7 -> element.normalize();
      case 8 -> element.append(any().cloneNode(true));
      case 9 -> document.replaceChildren(element);
      default -> {
        Range range = document.createRange();
        range.setStart(any(), 0);
        range.setEndAfter(element);
        element.prepend(range.extractContents());
      }
    }
  }
}
