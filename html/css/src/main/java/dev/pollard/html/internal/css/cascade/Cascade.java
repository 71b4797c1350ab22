package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The declaration that wins for each property, among the blocks that apply to an element. */
final class Cascade {
  static final Cascade EMPTY = new Cascade(Map.of());

  private static final Pattern CONTAINER_UNIT = Pattern.compile("\\dcq[whibm]");

  /**
   * @param rank higher for a stronger declaration, which decides between a logical and a physical
   *     one
   */
  record Winner(Declaration declaration, @Nullable UrlRecord base, int rank) {}

  /** A declaration, and the one that it has beaten. */
  private record Contender(Winner winner, MatchedBlock source, @Nullable Contender beaten) {}

  private final Map<String, Winner> winners;
  private final boolean inheritsExplicitly;
  private final boolean hasContainerUnits;
  private final boolean hasVariables;
  private final boolean mayAnimate;

  private Cascade(Map<String, Winner> winners) {
    this.winners = winners;
    boolean inherits = false;
    boolean containerUnits = false;
    boolean variables = false;
    for (Winner winner : winners.values()) {
      String value = winner.declaration.value();
      inherits |= value.contains("inherit");
      variables |= winner.declaration.unparsedAs() != null;
      containerUnits |= value.contains("cq") && CONTAINER_UNIT.matcher(value).find();
    }
    inheritsExplicitly = inherits;
    hasContainerUnits = containerUnits;
    hasVariables = variables;
    mayAnimate =
        winners.containsKey("transition-duration")
            || winners.containsKey("transition-delay")
            || winners.containsKey("animation-name");
  }

  /** The cascade of blocks that are in the order of their normal declarations. */
  static Cascade of(List<MatchedBlock> blocks) {
    Map<String, Contender> best = new HashMap<>();
    List<MatchedBlock> withImportant = new ArrayList<>();
    int rank = 0;
    for (MatchedBlock source : blocks) {
      boolean hasImportant = false;
      for (Declaration declaration : source.block().all()) {
        hasImportant |= declaration.important();
        if (!declaration.important()) {
          enter(best, declaration, source, rank++);
        }
      }
      if (hasImportant) {
        withImportant.add(source);
      }
    }
    withImportant.sort(MatchedBlock.IMPORTANT);
    for (MatchedBlock source : withImportant) {
      for (Declaration declaration : source.block().all()) {
        if (declaration.important()) {
          enter(best, declaration, source, rank++);
        }
      }
    }
    Map<String, Winner> winners = new HashMap<>();
    best.forEach(
        (name, contender) -> {
          Contender standing = afterReverting(contender);
          if (standing != null) {
            winners.put(name, standing.winner);
          }
        });
    return new Cascade(winners);
  }

  private static void enter(
      Map<String, Contender> best, Declaration declaration, MatchedBlock source, int rank) {
    String name = declaration.name();
    best.put(
        name, new Contender(new Winner(declaration, source.base(), rank), source, best.get(name)));
    // Reverting a side reverts it under its logical name and its physical one.
    String counterpart =
        declaration.value().startsWith("revert") && Declaration.isWideKeyword(declaration.value())
            ? LogicalProperties.counterpartInLtr(name)
            : null;
    if (counterpart != null) {
      best.put(
          counterpart,
          new Contender(new Winner(declaration, null, rank), source, best.get(counterpart)));
    }
  }

  /** Follows {@code revert} and {@code revert-layer} to the declaration that they uncover. */
  private static @Nullable Contender afterReverting(Contender first) {
    Contender contender = first;
    while (contender != null) {
      String value = contender.winner.declaration.value();
      boolean layerOnly = value.equals("revert-layer");
      if (!layerOnly && !value.equals("revert")) {
        break;
      }
      MatchedBlock reverting = contender.source;
      do {
        contender = contender.beaten;
      } while (contender != null
          && (layerOnly
              ? MatchedBlock.NORMAL.compare(contender.source, reverting) >= 0
              : contender.source.origin() == reverting.origin()));
    }
    return contender;
  }

  /** This with animated values on top. Only those of transitions beat important declarations. */
  Cascade withAnimated(Map<String, String> values, boolean ofTransitions) {
    Map<String, Winner> animated = new HashMap<>(winners);
    values.forEach(
        (name, value) -> {
          Winner old = winners.get(name);
          if (ofTransitions || old == null || !old.declaration.important()) {
            animated.put(
                name,
                new Winner(new Declaration(name, value, false, null), null, Integer.MAX_VALUE));
          }
        });
    return new Cascade(animated);
  }

  /** The part that descendants can inherit: custom properties and inherited longhands. */
  Cascade inheritable() {
    Map<String, Winner> kept = new HashMap<>();
    winners.forEach(
        (name, winner) -> {
          if (!(PropertyTable.find(name) instanceof Longhand longhand) || longhand.isInherited()) {
            kept.put(name, new Winner(winner.declaration, winner.base, 0));
          }
        });
    return kept.isEmpty() ? EMPTY : new Cascade(kept);
  }

  @Nullable Winner get(String name) {
    return winners.get(name);
  }

  Map<String, Winner> winners() {
    return winners;
  }

  /** Whether a value may be {@code inherit}, and so depend on any property of the parent. */
  boolean inheritsExplicitly() {
    return inheritsExplicitly;
  }

  /** Whether a declaration may start a transition or an animation. */
  boolean mayAnimate() {
    return mayAnimate;
  }

  /** Whether a value may be in container units, itself or through a variable from the parent. */
  boolean hasContainerUnits(@Nullable ComputedStyle parent) {
    return hasContainerUnits || (hasVariables && parent != null && parent.passesContainerUnits());
  }
}
