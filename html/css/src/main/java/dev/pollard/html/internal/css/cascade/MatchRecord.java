package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.Dependencies;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.MatchLog;
import dev.pollard.dom.internal.selectors.Place;
import dev.pollard.dom.internal.selectors.Question;
import dev.pollard.dom.internal.selectors.Reach;
import dev.pollard.dom.internal.selectors.State;
import dev.pollard.webidl.internal.Ascii;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the matches of a document's styled elements rest on, beside names and attributes. */
final class MatchRecord implements MatchLog {
  private static final Set<State> OF_MEDIA =
      EnumSet.of(State.PLAYING, State.PAUSED, State.SEEKING, State.MUTED);

  private final Dependencies dependencies = new Dependencies();
  private final Set<RuleIndex> included = Collections.newSetFromMap(new WeakHashMap<>());

  /** What was asked about a node, or about any of its children if it concerns their siblings. */
  private final IdentityHashMap<Node, Set<Place>> places = new IdentityHashMap<>();

  private final IdentityHashMap<Element, Map<Question, Boolean>> answers = new IdentityHashMap<>();

  /** The elements with an answer that a change to another element can alter. */
  private final Set<Element> dependent = new LinkedHashSet<>();

  /** The elements with an answer that changes without notice. */
  private final Set<Element> unannounced = new LinkedHashSet<>();

  private boolean hasContainerQueries;

  void include(RuleIndex index) {
    if (included.add(index)) {
      index.selectors().forEach(selector -> dependencies.add(selector, Reach.SELF));
      index.scopeSelectors().forEach(selector -> dependencies.add(selector, Reach.SUBTREE));
      hasContainerQueries |= index.hasContainerQueries();
    }
  }

  Dependencies dependencies() {
    return dependencies;
  }

  boolean hasContainerQueries() {
    return hasContainerQueries;
  }

  @Override
  public void asked(Element element, Place place) {
    Node holder = place == Place.CHILDREN ? element : element.getParentNode();
    places.computeIfAbsent(holder, unused -> EnumSet.noneOf(Place.class)).add(place);
  }

  Set<Place> placesAskedAt(@Nullable Node node) {
    return places.getOrDefault(node, Set.of());
  }

  @Override
  public void answered(Element element, Question question, boolean answer) {
    State state = question.state();
    boolean watched = false;
    if (question.isRelational()) {
      watched = true;
    } else if (state == null || isUnannounced(state, element)) {
      unannounced.add(element);
      watched = true;
    } else if (dependsOnOthers(state, element)) {
      dependent.add(element);
      watched = true;
    }
    // An element is matched again whenever its state is said to change, so then only others need
    // the answer.
    if (watched || (state != State.NEVER && !Reach.SELF.equals(dependencies.of(question)))) {
      answers.computeIfAbsent(element, unused -> new HashMap<>(4)).put(question, answer);
    }
  }

  @Override
  public @Nullable Boolean knownAnswer(Element element, Question question) {
    return question.isRelational() ? answers.getOrDefault(element, Map.of()).get(question) : null;
  }

  /** Forgets what {@code :has()} has found, before every element is matched again. */
  void forgetRelationalAnswers() {
    answers.values().forEach(given -> given.keySet().removeIf(Question::isRelational));
  }

  private static boolean isUnannounced(State state, Element element) {
    return OF_MEDIA.contains(state) && (Tree.is(element, "video") || Tree.is(element, "audio"));
  }

  private static boolean dependsOnOthers(State state, Element element) {
    boolean input = Tree.is(element, "input");
    boolean radio =
        input
            && Ascii.equalsIgnoreCase(
                Objects.requireNonNullElse(Tree.attribute(element, "type"), ""), "radio");
    return switch (state) {
      case VALID, INVALID, USER_VALID, USER_INVALID ->
          radio
              || Stream.of("form", "fieldset", "select", "textarea")
                  .anyMatch(name -> Tree.is(element, name));
      case CHECKED -> Tree.is(element, "option");
      case INDETERMINATE -> radio;
      case DEFAULT -> input || Tree.is(element, "button");
      case PLACEHOLDER_SHOWN -> Tree.is(element, "textarea");
      case LTR, RTL -> true;
      default -> false;
    };
  }

  Set<Element> dependent() {
    return dependent;
  }

  Set<Element> unannounced() {
    return unannounced;
  }

  /**
   * Asks some of the element's questions again, and gives the reach of those with new answers, if
   * any.
   */
  @Nullable Reach askAgain(Element element, Predicate<Question> which, MatchContext context) {
    Map<Question, Boolean> given = answers.get(element);
    Reach changed = null;
    for (Question question :
        given == null ? List.<Question>of() : given.keySet().stream().filter(which).toList()) {
      Boolean answer = question.answerFor(element, context);
      if (!answer.equals(Objects.requireNonNull(given).put(question, answer))) {
        Reach reach = Objects.requireNonNullElse(dependencies.of(question), Reach.SELF);
        changed = changed == null ? reach : changed.and(reach);
      }
    }
    return changed;
  }

  /** As {@link #askAgain}, for the questions about the element's own states. */
  @Nullable Reach askStatesAgain(Element element, MatchContext context) {
    return askAgain(element, question -> !question.isRelational(), context);
  }

  void forget(Node node) {
    places.remove(node);
    if (node instanceof Element element && answers.remove(element) != null) {
      dependent.remove(element);
      unannounced.remove(element);
    }
  }
}
