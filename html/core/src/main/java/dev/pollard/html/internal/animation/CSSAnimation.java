package dev.pollard.html.internal.animation;

import dev.pollard.events.AnimationEvent;
import dev.pollard.events.AnimationEventInit;
import dev.pollard.events.Event;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.css.interpolation.Easing;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.KeyframesRule;
import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://drafts.csswg.org/css-animations/">animation</a> that {@code animation-name}
 * started.
 */
public final class CSSAnimation extends OwnedAnimation {
  private static final Longhand NAME = PropertyTable.longhand("animation-name");
  private static final List<String> SETTINGS =
      Stream.of("duration", "delay", "iteration-count", "direction", "fill-mode")
          .map(name -> "animation-" + name)
          .toList();

  /** What the keyframes were last made from. */
  private record Source(KeyframesRule rule, long version, Value easing, Value composition) {}

  private final String name;
  private @Nullable Source source;
  private List<Value> settings = List.of();
  private @Nullable Value playState;

  private CSSAnimation(DocumentTimeline timeline, StyleTarget target, String name) {
    super(timeline, target, EffectTiming.DEFAULT);
    this.name = name;
  }

  public String getAnimationName() {
    return name;
  }

  /**
   * The target's animations after a change of style. Those that are still named go on, and the
   * others are canceled.
   */
  static List<CSSAnimation> update(
      DocumentTimeline timeline, StyleTarget target, List<CSSAnimation> old) {
    Value names = target.base().get(NAME);
    if (old.isEmpty() && names.is("none")) {
      return old;
    }
    List<CSSAnimation> unnamed = new ArrayList<>(old);
    List<CSSAnimation> current = new ArrayList<>();
    List<Value> items = names.items();
    for (int i = 0; i < items.size(); i++) {
      String name = items.get(i).string();
      KeyframesRule rule = items.get(i).is("none") ? null : target.keyframes(name);
      if (rule != null) {
        CSSAnimation animation =
            unnamed.stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseGet(() -> new CSSAnimation(timeline, target, name));
        unnamed.remove(animation);
        animation.follow(target, i, rule);
        current.add(animation);
      }
    }
    unnamed.forEach(Animation::cancel);
    return current;
  }

  /** Takes over what has changed in the style, and so leaves alone what script has set since. */
  private void follow(StyleTarget target, int index, KeyframesRule rule) {
    ComputedStyle style = target.base();
    Source newSource =
        new Source(
            rule,
            rule.version(),
            item(style, "animation-timing-function", index),
            item(style, "animation-composition", index));
    if (!newSource.equals(source)) {
      source = newSource;
      keyframes.setKeyframes(keyframesOf(newSource, target), new Easing(newSource.easing));
    }
    List<Value> newSettings =
        SETTINGS.stream().map(property -> item(style, property, index)).toList();
    if (!newSettings.equals(settings)) {
      settings = newSettings;
      keyframes.setTiming(
          EffectTiming.builder()
              .duration(millis(settings.get(0)))
              .delay(millis(settings.get(1)))
              .iterations(
                  settings.get(2).is("infinite")
                      ? Double.POSITIVE_INFINITY
                      : settings.get(2).number())
              .direction(settings.get(3).text())
              .fill(settings.get(4).text())
              .build());
    }
    Value newState = item(style, "animation-play-state", index);
    if (!newState.equals(playState)) {
      Double time = playState == null ? (Double) 0.0 : getCurrentTime();
      playState = newState;
      seek(time, time != null && newState.is("running"));
    }
  }

  /** Frames with the same offset are merged, and the later one wins. */
  private static List<Keyframe> keyframesOf(Source source, StyleTarget target) {
    Map<Double, DeclarationBlock> blocks = new TreeMap<>();
    for (Rule rule : source.rule.children().all()) {
      DeclarationsRule frame = (DeclarationsRule) rule;
      for (Value offset : new Value(frame.name()).items()) {
        blocks
            .computeIfAbsent(offset.number() / 100, unused -> new DeclarationBlock())
            .append(List.copyOf(frame.block().all()));
      }
    }
    List<Keyframe> frames = new ArrayList<>();
    blocks.forEach(
        (offset, block) ->
            frames.add(
                Keyframe.of(
                    offset,
                    new Easing(ownOr(target, block, "animation-timing-function", source.easing)),
                    ownOr(target, block, "animation-composition", source.composition).text(),
                    block)));
    return frames;
  }

  private static Value ownOr(
      StyleTarget target, DeclarationBlock frame, String property, Value otherwise) {
    return frame.get(property) == null ? otherwise : item(target.with(frame), property, 0);
  }

  @Override
  @Nullable Event eventFor(String stage, double elapsedSeconds, String pseudoElement) {
    return stage.equals("run")
        ? null
        : new AnimationEvent(
            "animation" + stage,
            AnimationEventInit.builder()
                .bubbles(true)
                .animationName(name)
                .elapsedTime(elapsedSeconds)
                .pseudoElement(pseudoElement)
                .build());
  }
}
