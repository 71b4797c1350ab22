package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Matches elements as their start tags arrive, and keeps nothing of those that have ended.
 *
 * <p>The selector is taken apart into facts about an element, each of which follows from the
 * element itself, from its earlier facts, and from what its parent's {@link Level} remembers.
 */
public final class ForwardMatcher {
  /** What is known of one open element and of the children that it has had so far. */
  public static final class Level {
    /** The facts that hold for the element. */
    private final BitSet own = new BitSet();

    private final @Nullable Level parent;

    /** The facts that hold for the element or an ancestor. */
    private final BitSet onPath = new BitSet();

    private final BitSet ofLastChild = new BitSet();
    private final BitSet ofAnyChild = new BitSet();
    private int children;

    /** The number of children by their type, and by the facts that are counted. */
    private @Nullable Map<Object, Integer> counts;

    private Level(@Nullable Level parent) {
      this.parent = parent;
    }

    private int count(Object key) {
      return counts == null ? 0 : counts.getOrDefault(key, 0);
    }

    private void addOne(Object key) {
      counts = counts == null ? new HashMap<>() : counts;
      counts.merge(key, 1, Integer::sum);
    }
  }

  /** A test that the start tag, and what came before it, can decide. */
  interface Fact {
    boolean holds(Element element, BitSet earlierFacts, Level parent, MatchContext context);
  }

  /** One selector of the list: a fact, and perhaps a test of the element's contents. */
  record Member(int fact, @Nullable SelectorList contents) {}

  private record TypeName(@Nullable String namespace, String localName) {
    static TypeName of(Element element) {
      return new TypeName(element.getNamespaceURI(), element.getLocalName());
    }
  }

  private final List<Fact> facts = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Integer> countedFacts = new ArrayList<>();
  private boolean countsTypes;

  ForwardMatcher() {}

  /**
   * Compiles selectors in the syntax of {@code select}.
   *
   * @throws DOMException {@code SyntaxError}, or {@code NotSupportedError} for a selector that
   *     needs what comes after an element
   */
  public static ForwardMatcher compile(String selectors) {
    try {
      return new ForwardCompiler(selectors).compile();
    } catch (InvalidSelectorException e) {
      throw e.toSyntaxError("stream", selectors);
    }
  }

  /** The level of a document. */
  public Level top() {
    return new Level(null);
  }

  /** Works out the element's facts. It changes nothing, and so may be repeated. */
  public Level enter(Element element, Level parent, MatchContext context) {
    Level level = new Level(parent);
    for (int i = 0; i < facts.size(); i++) {
      if (facts.get(i).holds(element, level.own, parent, context)) {
        level.own.set(i);
      }
    }
    level.onPath.or(parent.onPath);
    level.onPath.or(level.own);
    return level;
  }

  /** Tells the element's parent that it has had this child. */
  public void leave(Element element, Level level) {
    Level parent = Objects.requireNonNull(level.parent);
    parent.children++;
    parent.ofLastChild.clear();
    parent.ofLastChild.or(level.own);
    parent.ofAnyChild.or(level.own);
    if (countsTypes) {
      parent.addOne(TypeName.of(element));
    }
    for (Integer fact : countedFacts) {
      if (level.own.get(fact)) {
        parent.addOne(fact);
      }
    }
  }

  /** Whether the element matches, or may once its contents are known. */
  public boolean isCandidate(Level level) {
    for (Member member : members) {
      if (level.own.get(member.fact)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the element, which is complete, matches. */
  public boolean matches(Element element, Level level, MatchContext context) {
    for (Member member : members) {
      if (level.own.get(member.fact)
          && (member.contents == null || member.contents.matches(element, context))) {
        return true;
      }
    }
    return false;
  }

  void addMember(Member member) {
    members.add(member);
  }

  /** Adds a fact, and returns its number. */
  int add(Fact fact) {
    facts.add(fact);
    return facts.size() - 1;
  }

  /** The fact that the combinator leads from an element with the given fact. */
  int addRelation(Combinator combinator, int fact) {
    return add(
        switch (combinator) {
          case DESCENDANT -> (element, own, parent, context) -> parent.onPath.get(fact);
          case CHILD -> (element, own, parent, context) -> parent.own.get(fact);
          case NEXT_SIBLING -> (element, own, parent, context) -> parent.ofLastChild.get(fact);
          case SUBSEQUENT_SIBLING -> (element, own, parent, context) -> parent.ofAnyChild.get(fact);
        });
  }

  int addPosition(AnPlusB formula) {
    return add((element, own, parent, context) -> formula.includes(parent.children + 1));
  }

  int addPositionInType(AnPlusB formula) {
    countsTypes = true;
    return add(
        (element, own, parent, context) ->
            formula.includes(parent.count(TypeName.of(element)) + 1));
  }

  int addPositionAmong(AnPlusB formula, int fact) {
    countedFacts.add(fact);
    return add(
        (element, own, parent, context) ->
            own.get(fact) && formula.includes(parent.count(fact) + 1));
  }
}
