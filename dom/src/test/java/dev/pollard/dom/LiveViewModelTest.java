package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes random changes, and after each compares every kind of live view with a naive walk. */
class LiveViewModelTest {
  private static final List<String> TAGS = List.of("div", "a", "form", "img", "script");
  private static final List<String> ATTRIBUTES = List.of("class", "id", "name", "href", "data-k");
  private static final List<String> VALUES = List.of("x", "y", "x y", "");

  private record View(String name, NodeSequence<?> live, Supplier<List<? extends Node>> naive) {}

  private final DOMImplementation maker = new Document().getImplementation();
  private final List<Document> documents =
      List.of(maker.createHTMLDocument(), maker.createHTMLDocument());
  private final List<Element> elements = new ArrayList<>();
  private final List<View> views = new ArrayList<>();
  private final Random random = new Random(0);

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyViewAgreesWithANaiveWalk(int seed) {
    random.setSeed(seed);
    for (int i = 0; i < 24; i++) {
      elements.add(pick(documents).createElement(pick(TAGS)));
    }
    elements.stream()
        .filter(e -> is(e, "div"))
        .limit(2)
        .forEach(
            host ->
                addViews(
                    host.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build())));
    documents.forEach(this::addDocumentViews);
    Stream.concat(documents.stream(), elements.stream().limit(3)).forEach(this::addViews);
    Collections.shuffle(views, random);
    // A few views that are read all the time get repaired; many take each other's turn and go
    // stale.
    List<View> favourites = views.subList(0, List.of(6, 10, views.size()).get(seed % 3));
    for (int step = 0; step < 400; step++) {
      // Now and then, enough unread changes for views to give up their cursors and their repairs.
      for (int burst = random.nextInt(20) == 0 ? random.nextInt(400) : 0; burst >= 0; burst--) {
        change();
      }
      (step % 100 == 99 ? views : favourites).forEach(this::check);
      documents.forEach(this::checkIdsAndSelectors);
      checkAttributeViews(pick(elements));
    }
  }

  private void addDocumentViews(Document document) {
    add("forms", document.getForms(), document, e -> is(e, "form"));
    add("images", document.getImages(), document, e -> is(e, "img"));
    add("scripts", document.getScripts(), document, e -> is(e, "script"));
    add("links", document.getLinks(), document, e -> is(e, "a") && e.hasAttribute("href"));
    add(
        "by name",
        document.getElementsByName("x"),
        document,
        e -> "x".equals(e.getAttribute("name")));
  }

  private void addViews(ParentNode root) {
    views.add(new View("childNodes", root.getChildNodes(), () -> children(root)));
    views.add(
        new View(
            "children",
            root.getChildren(),
            () -> children(root).stream().filter(Element.class::isInstance).toList()));
    add("all tags", root.getElementsByTagName("*"), root, e -> true);
    add("by tag", root.getElementsByTagName("DIV"), root, e -> is(e, "div"));
    add("by namespace", root.getElementsByTagNameNS("*", "a"), root, e -> is(e, "a"));
    add("by class", root.getElementsByClassName("x"), root, e -> classes(e).contains("x"));
  }

  private void add(String name, NodeSequence<?> live, Node root, Predicate<Element> test) {
    views.add(new View(name, live, () -> descendants(root, test)));
  }

  private void change() {
    Element element = pick(elements);
    Element other = pick(elements);
    Document document = pick(documents);
    List<Node> before = children(element);
    try {
      switch (random.nextInt(20)) {
        case 0, 1 -> document.getDocumentElement().insertBefore(other, document.getBody());
        case 2, 3 -> element.appendChild(other);
        case 4 -> element.before(other, "text", pick(elements));
        case 5 -> element.replaceWith(other);
        case 6 -> element.remove();
        case 7 -> document.adoptNode(element);
        case 8 -> element.moveBefore(other, element.getFirstChild());
        case 9 -> element.setTextContent(pick(VALUES));
        case 10 ->
            before.stream()
                .filter(Text.class::isInstance)
                .forEach(text -> ((Text) text).splitText(0).appendData("!"));
        case 11 -> element.removeAttribute(pick(ATTRIBUTES));
        case 12 -> element.replaceChildren(other, pick(elements));
        case 13 -> element.normalize();
        case 14 -> element.getClassList().toggle("x");
        case 15 ->
            (element.getShadowRoot() == null ? element : element.getShadowRoot()).append(other);
        case 16 -> element.getAttributes().forEach(attr -> attr.setValue(pick(VALUES)));
        default -> element.setAttribute(pick(ATTRIBUTES), pick(VALUES));
      }
    } catch (DOMException refusal) {
      assertThat(refusal.getName()).isEqualTo(DOMException.HIERARCHY_REQUEST_ERROR);
      assertThat(children(element)).isEqualTo(before);
    }
  }

  /** Reads in different ways, because each leaves another cache behind for the next change. */
  private void check(View view) {
    List<? extends Node> expected = view.naive.get();
    int index = random.nextInt(expected.size() + 1);
    assertThat((Node) view.live.item(index))
        .as(view.name)
        .isSameAs(index < expected.size() ? expected.get(index) : null);
    switch (random.nextInt(6)) {
      case 0, 1 -> assertThat(view.live.getLength()).as(view.name).isEqualTo(expected.size());
      case 2 -> assertThat((Object) view.live.toList()).as(view.name).isEqualTo(expected);
      case 3 -> checkNamedItem(view, expected);
      case 4 -> {
        for (int i = expected.size() - 1; i >= 0; i--) {
          assertThat((Node) view.live.item(i)).as(view.name).isSameAs(expected.get(i));
        }
      }
      default -> {}
    }
  }

  private static void checkNamedItem(View view, List<? extends Node> expected) {
    if (view.live instanceof HTMLCollection<?> collection) {
      Optional<Element> named =
          expected.stream()
              .map(Element.class::cast)
              .filter(e -> e.getId().equals("y") || "y".equals(e.getAttribute("name")))
              .findFirst();
      // Asked often enough, the collection answers from a map.
      for (int i = 0; i < 6; i++) {
        assertThat((Element) collection.namedItem("y")).as(view.name).isSameAs(named.orElse(null));
      }
    }
  }

  private void checkIdsAndSelectors(Document document) {
    List<Element> withId = descendants(document, e -> e.getId().equals("x"));
    assertThat(document.getElementById("x")).isSameAs(withId.isEmpty() ? null : withId.get(0));
    assertThat(document.querySelectorAll("#x").toList()).isEqualTo(withId);
    assertThat(document.querySelectorAll("div > .y, [href]:has(img)").toList())
        .isEqualTo(
            descendants(
                document,
                e ->
                    (is(e.getParentElement(), "div") && classes(e).contains("y"))
                        || (e.hasAttribute("href")
                            && !descendants(e, inner -> is(inner, "img")).isEmpty())));
  }

  private static void checkAttributeViews(Element element) {
    assertThat(element.getClassList().toList()).isEqualTo(classes(element));
    assertThat(element.getDataset().get("k")).isEqualTo(element.getAttribute("data-k"));
    assertThat(element.getAttributes().stream().map(Attr::getValue).toList())
        .isEqualTo(element.getAttributeNames().stream().map(element::getAttribute).toList());
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling).toList();
  }

  private static List<Element> descendants(Node root, Predicate<Element> test) {
    List<Element> found = new ArrayList<>();
    for (Node child : children(root)) {
      if (child instanceof Element element && test.test(element)) {
        found.add(element);
      }
      found.addAll(descendants(child, test));
    }
    return found;
  }

  private static boolean is(@Nullable Element element, String name) {
    return element != null && element.getLocalName().equals(name);
  }

  private static List<String> classes(Element element) {
    return element.getClassName().isEmpty()
        ? List.of()
        : List.of(element.getClassName().split(" ", -1));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
