package dev.pollard.html.internal.animation;

import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.css.interpolation.Interpolation;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Property;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.webidl.internal.Ascii;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-transitions/#starting">Starts and cancels</a> the
 * transitions of one target.
 */
final class Transitions {
  private static final Longhand PROPERTY = PropertyTable.longhand("transition-property");
  private static final List<Longhand> INHERITED =
      PropertyTable.longhands().stream().filter(Longhand::isInherited).toList();

  /** By the names of their properties, in alphabetical order as their events are. */
  private final Map<String, CSSTransition> running = new TreeMap<>();

  Collection<CSSTransition> all() {
    return running.values();
  }

  boolean has(String property) {
    return running.containsKey(property);
  }

  void cancelAll() {
    running.values().stream().filter(transition -> !isOver(transition)).forEach(Animation::cancel);
    running.clear();
  }

  private static boolean isOver(CSSTransition transition) {
    return Set.of("finished", "idle").contains(transition.getPlayState());
  }

  /**
   * @param previous null if the target was not rendered
   */
  void update(DocumentTimeline timeline, StyleTarget target, @Nullable ComputedStyle previous) {
    running.values().removeIf(Transitions::isOver);
    ComputedStyle after = target.base();
    ComputedStyle before =
        previous != null || after.value("display").equals("none")
            ? previous
            : target.startingStyle();
    if (before == null || before == after) {
      return;
    }
    Set<Longhand> candidates = new TreeSet<>(Comparator.comparing(Longhand::name));
    running.keySet().forEach(name -> candidates.add(PropertyTable.longhand(name)));
    if (after.mayAnimate()) {
      mayChange(before, after)
          .filter(
              longhand ->
                  Interpolation.isAnimatable(longhand.name())
                      && !before.get(longhand).equals(after.get(longhand)))
          .forEach(candidates::add);
    }
    for (Longhand longhand : candidates) {
      update(timeline, target, before, longhand);
    }
  }

  /**
   * Comparing values means computing them, so only those that could have a transition are listed.
   */
  private static Stream<Longhand> mayChange(ComputedStyle before, ComputedStyle after) {
    List<Value> items = after.get(PROPERTY).items();
    if (items.stream().noneMatch(Transitions::isAll)) {
      return items.stream().flatMap(item -> longhandsOf(item, after));
    }
    return Stream.of(
            before.declared(),
            after.declared(),
            before.inheritable() == after.inheritable() ? List.<Longhand>of() : INHERITED)
        .flatMap(List::stream);
  }

  private static boolean isAll(Value item) {
    return Ascii.equalsIgnoreCase(item.text(), "all");
  }

  /** The physical longhands that an item of {@code transition-property} names. */
  private static Stream<Longhand> longhandsOf(Value item, ComputedStyle style) {
    Property named = PropertyTable.find(item.text());
    return named == null ? Stream.empty() : named.longhands().stream().map(style::physical);
  }

  private void update(
      DocumentTimeline timeline, StyleTarget target, ComputedStyle before, Longhand longhand) {
    String name = longhand.name();
    ComputedStyle after = target.base();
    int index = indexOf(after, longhand);
    Value end = KeyframeEffect.valueOf(after, name);
    CSSTransition old = running.get(name);
    if (old != null && index >= 0 && old.end.equals(end)) {
      return;
    }
    Value start = KeyframeEffect.valueOf(before, name);
    Value origin = start;
    double shortening = 1;
    if (old != null) {
      Map<String, String> shown = new HashMap<>();
      old.apply(target, shown);
      start = KeyframeEffect.computed(name, shown.getOrDefault(name, start.text()));
      Timing.Position position = old.keyframes.position();
      boolean goesBack = old.origin.equals(end) && position != null;
      origin = goesBack ? old.end : start;
      shortening =
          goesBack
              ? Math.min(
                  1,
                  Math.abs(
                      Objects.requireNonNull(position).progress() * old.shortening
                          + 1
                          - old.shortening))
              : 1;
      running.remove(name);
      old.cancel();
    }
    EffectTiming timing = index < 0 || start.equals(end) ? null : timing(after, index, shortening);
    if (timing != null
        && (Interpolation.isSmooth(name, start, end)
            || OwnedAnimation.item(after, "transition-behavior", index).is("allow-discrete"))) {
      running.put(
          name, new CSSTransition(timeline, target, name, timing, start, end, origin, shortening));
    }
  }

  /** Null if a transition would take no time. */
  private static @Nullable EffectTiming timing(ComputedStyle style, int index, double shortening) {
    double duration =
        OwnedAnimation.millis(OwnedAnimation.item(style, "transition-duration", index));
    double delay = OwnedAnimation.millis(OwnedAnimation.item(style, "transition-delay", index));
    return duration + delay <= 0
        ? null
        : EffectTiming.builder()
            .duration(duration * shortening)
            .delay(delay < 0 ? delay * shortening : delay)
            .easing(OwnedAnimation.item(style, "transition-timing-function", index).text())
            .fill("backwards")
            .build();
  }

  /** The index of the last item of {@code transition-property} that covers the longhand, or -1. */
  private static int indexOf(ComputedStyle style, Longhand longhand) {
    List<Value> items = style.get(PROPERTY).items();
    for (int i = items.size() - 1; i >= 0; i--) {
      if (isAll(items.get(i))
          || longhandsOf(items.get(i), style).anyMatch(part -> part == longhand)) {
        return i;
      }
    }
    return -1;
  }
}
