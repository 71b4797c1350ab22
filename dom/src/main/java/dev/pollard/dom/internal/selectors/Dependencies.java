package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a set of selectors depends on, and how far a change to each such thing reaches. */
public final class Dependencies {
  /** Stands for any element at all, which matters to a {@code :has()} that names none. */
  private static final String ANY_ELEMENT = "*";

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
   * Whether the coming or going of the element, apart from its descendants, can matter to {@code
   * :has()}.
   */
  public boolean isSoughtByHas(Element element) {
    return reachesAnchors(of(ANY_ELEMENT))
        || reachesAnchors(of(key('<', element.getLocalName())))
        || reachesAnchors(ofId(element.getId()))
        || Ascii.split(element.getClassName()).stream()
            .anyMatch(name -> reachesAnchors(ofClass(name)))
        || Arrays.stream(Tree.attributeNames(element))
            .anyMatch(name -> reachesAnchors(ofAttribute(name.localName)));
  }

  private static boolean reachesAnchors(@Nullable Reach reach) {
    return reach != null && (reach.anchors() || reach.everything());
  }

  /** Names are kept in lower case, so that they serve in quirks mode too. */
  static String key(char kind, String name) {
    return kind + Ascii.toLower(name);
  }

  void note(Object key, Reach reach) {
    reaches.merge(key, reach, Reach::and);
  }

  void noteAnyElement() {
    note(ANY_ELEMENT, Reach.ANCHORS);
  }

  void noteSiblingsSearched(int count) {
    siblingsSearched = Math.max(siblingsSearched, count);
    noteAnyElement();
  }

  boolean isNew(SelectorList list, Reach reach) {
    return walked.add(List.of(list, reach));
  }
}
