package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a set of selectors depends on, and how far a change to each such thing reaches. */
public final class Dependencies {
  /** Stands for any element at all, which matters to a {@code :has()} that names none. */
  private static final String ANY_ELEMENT = "*";

  private static final String EVERY_HAS = ":has";

  private final Map<Object, Reach> reaches = new HashMap<>();

  /** The lists that {@code &} has led to. Each is walked once, however often it is referred to. */
  private final Set<List<Object>> walked = new HashSet<>();

  private int siblingsSearched;

  /** Adds a selector, given how far it reaches when an element starts or ceases to match it. */
  public void add(ComplexSelector selector, Reach reach) {
    selector.describe(this, reach);
    walked.clear();
  }

  /** The reach of a {@link Place} or a {@link Question}, or null if no selector asks it. */
  public @Nullable Reach of(Object question) {
    return reaches.get(question);
  }

  public @Nullable Reach ofId(String id) {
    return of(key('#', id));
  }

  public @Nullable Reach ofClass(String name) {
    return of(key('.', name));
  }

  public @Nullable Reach ofAttribute(String name) {
    return of(key('[', name));
  }

  /** How many siblings after its anchor a {@code :has()} may look at. */
  public int siblingsSearched() {
    return siblingsSearched;
  }

  /**
   * What the coming or going of the element, apart from its descendants, does to {@code :has()};
   * null if nothing.
   */
  public @Nullable Reach ofPresence(Element element) {
    List<@Nullable Reach> reached =
        new ArrayList<>(
            Arrays.asList(
                of(ANY_ELEMENT), of(key('<', element.getLocalName())), ofId(element.getId())));
    Ascii.split(element.getClassName()).forEach(name -> reached.add(ofClass(name)));
    Arrays.stream(Tree.attributeNames(element))
        .forEach(name -> reached.add(ofAttribute(name.localName)));
    return reached.stream()
        .filter(Objects::nonNull)
        .filter(Reach::leadsUp)
        .map(reach -> new Reach(false, 0, reach.anchors(), reach.everything()))
        .reduce(Reach::and)
        .orElse(null);
  }

  /** The reach that leads to the anchors of every {@code :has()}, or null if there is none. */
  public @Nullable Reach ofEveryHas() {
    return of(EVERY_HAS);
  }

  /** Names are kept in lower case, so that they serve in quirks mode too. */
  static String key(char kind, String name) {
    return kind + Ascii.toLower(name);
  }

  void note(Object key, Reach reach) {
    reaches.merge(key, reach, Reach::and);
  }

  void noteHas(Reach toAnchors) {
    note(EVERY_HAS, toAnchors);
  }

  void noteAnyElement(Reach reach) {
    note(ANY_ELEMENT, reach);
  }

  void noteSiblingsSearched(int count) {
    siblingsSearched = Math.max(siblingsSearched, count);
  }

  boolean isNew(SelectorList list, Reach reach) {
    return walked.add(List.of(list, reach));
  }
}
