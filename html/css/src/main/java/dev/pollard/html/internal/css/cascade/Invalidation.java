package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.Place;
import dev.pollard.dom.internal.selectors.Question;
import dev.pollard.dom.internal.selectors.Reach;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out, from a batch of changes, which styled elements must have their rules matched again.
 */
final class Invalidation {
  private final StyleResolver resolver;
  private final MatchRecord record;
  private final MatchContext context;
  private final Map<Element, Reach> changed = new LinkedHashMap<>();
  private final Map<Place, Set<Element>> displaced = new EnumMap<>(Place.class);
  private final Set<Element> withNewStates = new LinkedHashSet<>();

  /** The result: each style with whether all below it must be matched again too. */
  private final Map<ElementStyle, Boolean> stale = new LinkedHashMap<>();

  /** Where sweeps along siblings and up to anchors have been, so that none is made twice. */
  private final Set<List<Object>> swept = new HashSet<>();

  private boolean everything;

  Invalidation(StyleResolver resolver, MatchRecord record) {
    this.resolver = resolver;
    this.record = record;
    context = new MatchContext(resolver.document(), null);
    context.logTo(record);
  }

  void add(@Nullable Element element, @Nullable Reach reach) {
    if (element != null && reach != null) {
      changed.merge(element, reach, Reach::and);
      everything |= reach.everything();
    }
  }

  /** Notes that the answer to a question about the element's place may be another now. */
  void addPlace(@Nullable Element element, Place place) {
    if (element != null) {
      displaced.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(element);
    }
  }

  /** Notes that any of the element's states may have changed. */
  void addStates(Element element) {
    withNewStates.add(element);
    add(element, Reach.SELF);
  }

  void addEverything() {
    everything = true;
  }

  boolean concerns(Element element) {
    return changed.containsKey(element)
        || displaced.values().stream().anyMatch(elements -> elements.contains(element));
  }

  void forget(Element element) {
    changed.remove(element);
    withNewStates.remove(element);
    displaced.values().forEach(elements -> elements.remove(element));
  }

  /** The stale styles, each with whether all below it are stale too. */
  Map<ElementStyle, Boolean> staleStyles() {
    withNewStates.addAll(record.dependent());
    withNewStates.forEach(element -> add(element, record.askStatesAgain(element, context)));
    displaced.forEach((place, elements) -> elements.forEach(element -> spread(element, place)));
    changed.forEach(this::spread);
    if (everything) {
      record.forgetRelationalAnswers();
      mark(context.document().getDocumentElement(), true);
    }
    return stale;
  }

  private void spread(Element first, Place place) {
    Reach reach = Objects.requireNonNullElse(record.dependencies().of(place), Reach.SELF);
    Element element = first;
    while (element != null && swept.add(List.of(element, place))) {
      spread(element, reach);
      element =
          switch (place) {
            case EARLIER -> element.getNextElementSibling();
            case LATER -> element.getPreviousElementSibling();
            default -> null;
          };
    }
  }

  private void spread(Element element, Reach reach) {
    everything |= reach.everything();
    mark(element, reach.descendants());
    Set<Place> asked =
        reach.siblings() == 0 ? Set.of() : record.placesAskedAt(element.getParentNode());
    if (asked.contains(Place.PREVIOUS) || asked.contains(Place.EARLIER)) {
      boolean all = reach.siblings() == Reach.ALL_SIBLINGS;
      Element sibling = element.getNextElementSibling();
      for (int left = reach.siblings();
          left > 0 && sibling != null && (!all || swept.add(List.of(sibling, reach)));
          left--) {
        mark(sibling, reach.descendants());
        sibling = sibling.getNextElementSibling();
      }
    }
    if (!reach.anchors().isEmpty()) {
      spreadToAnchors(element, reach.anchors());
    }
  }

  /** Goes to every element from which {@code :has()} could have come to this one. */
  private void spreadToAnchors(Element start, Set<Question> questions) {
    for (Node node = start;
        node != null && swept.add(List.of(node, questions));
        node = Traversal.parentOrHost(node)) {
      boolean searched = record.placesAskedAt(node.getParentNode()).contains(Place.FOLLOWING);
      long left = searched ? record.dependencies().siblingsSearched() : 0;
      boolean all = left == Reach.ALL_SIBLINGS;
      Element element = node instanceof Element self ? self : null;
      for (;
          element != null
              && left-- >= 0
              && (!all || swept.add(List.of(element, Place.FOLLOWING, questions)));
          element = element.getPreviousElementSibling()) {
        Reach reach = record.askAgain(element, questions::contains, context);
        if (reach != null) {
          // Only a nested rule can put one :has() inside another, and then anything may change.
          spread(element, reach.leadsUp() ? Reach.EVERYTHING : reach);
        }
      }
    }
  }

  private void mark(@Nullable Element element, boolean withDescendants) {
    ElementStyle style = resolver.known(element);
    if (style != null) {
      stale.merge(style, withDescendants, Boolean::logicalOr);
    }
  }
}
