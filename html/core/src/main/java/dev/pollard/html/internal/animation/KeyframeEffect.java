package dev.pollard.html.internal.animation;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.ComputedDeclarations;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.css.interpolation.Easing;
import dev.pollard.html.internal.css.interpolation.Interpolation;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://drafts.csswg.org/web-animations/#keyframe-effects">effect</a> that takes an
 * element's properties through keyframes.
 */
public final class KeyframeEffect extends AnimationEffect {
  /**
   * One property's value in a keyframe. It is null at an end that no keyframe gives, where the
   * underlying value stands.
   */
  private record Stop(double offset, Easing easing, boolean adds, @Nullable Value value) {}

  private final Page page;
  private @Nullable Element target;
  private @Nullable String pseudo;
  private String composite = "replace";
  private List<Keyframe> keyframes = List.of();

  /** The easing from a start that no keyframe gives. */
  private Easing easingAtStart = Easing.LINEAR;

  /** The stops of each property, as computed for one style. */
  private Map<String, List<Stop>> stops = Map.of();

  private @Nullable ComputedStyle stopsFor;
  private boolean computedAlready;

  public KeyframeEffect(
      Page page, @Nullable Element target, @Nullable Object keyframes, Object durationOrOptions) {
    this(
        page,
        target,
        null,
        durationOrOptions instanceof EffectTiming timing
            ? timing
            : EffectTiming.builder().duration(durationOrOptions).build());
    if (durationOrOptions instanceof KeyframeEffectOptions options) {
      composite = options.getComposite();
      setPseudoElement(options.getPseudoElement());
    }
    setKeyframes(keyframes);
  }

  KeyframeEffect(
      Page page, @Nullable Element target, @Nullable String pseudo, EffectTiming timing) {
    super(timing);
    this.page = page;
    this.target = target;
    this.pseudo = pseudo;
  }

  public @Nullable Element getTarget() {
    return target;
  }

  public void setTarget(@Nullable Element element) {
    change(() -> target = element);
  }

  public @Nullable String getPseudoElement() {
    return pseudo == null ? null : "::" + pseudo;
  }

  public void setPseudoElement(@Nullable String selector) {
    String name = selector == null ? null : ComputedDeclarations.pseudoName(selector);
    if (selector != null && name == null) {
      throw new DOMException(
          "pseudoElement: \"" + selector + "\" is not a pseudo-element", DOMException.SYNTAX_ERROR);
    }
    change(() -> pseudo = name);
  }

  public String getComposite() {
    return composite;
  }

  public void setComposite(String operation) {
    change(
        () -> {
          composite = operation;
          stopsFor = null;
        });
  }

  public List<Object> getKeyframes() {
    return keyframes.stream().<Object>map(Keyframe::describe).toList();
  }

  public void setKeyframes(@Nullable Object given) {
    setKeyframes(ScriptedKeyframes.read(page.realm(), given), Easing.LINEAR);
  }

  void setKeyframes(List<Keyframe> frames, Easing atStart) {
    change(
        () -> {
          keyframes = frames;
          easingAtStart = atStart;
          computedAlready = false;
          stopsFor = null;
        });
  }

  /**
   * Sets keyframes whose values are computed already, and so stand whatever the target's style
   * says.
   */
  void setComputedKeyframes(List<Keyframe> frames) {
    setKeyframes(frames, Easing.LINEAR);
    computedAlready = true;
  }

  @Nullable String pseudo() {
    return pseudo;
  }

  Set<String> properties() {
    return keyframes.stream()
        .flatMap(frame -> frame.block().names().stream())
        .collect(Collectors.toSet());
  }

  /** A computed value as animations see it, with the colour in place of {@code currentcolor}. */
  static Value valueOf(ComputedStyle style, String property) {
    Value value =
        PropertyTable.find(property) instanceof Longhand longhand
            ? style.get(longhand)
            : new Value(style.value(property));
    return value.is("currentcolor") ? valueOf(style, "color") : value;
  }

  /** Puts the effect's present values on top of those of earlier effects. */
  void apply(StyleTarget styled, Map<String, String> values) {
    Timing.Position position = position();
    if (position == null) {
      return;
    }
    if (stopsFor != styled.base()) {
      stops = computeStops(styled);
      stopsFor = styled.base();
    }
    stops.forEach(
        (property, list) -> {
          String earlier = values.get(property);
          Value underlying =
              earlier == null ? valueOf(styled.base(), property) : computed(property, earlier);
          values.put(property, valueAt(property, list, position.progress(), underlying));
        });
  }

  static Value computed(String property, String text) {
    return new Value(
        PropertyTable.find(property) instanceof Longhand longhand
            ? longhand.absolutize(text, Device.NONE)
            : text);
  }

  private Map<String, List<Stop>> computeStops(StyleTarget styled) {
    Map<String, List<Stop>> all = new LinkedHashMap<>();
    for (Keyframe frame : keyframes) {
      boolean adds =
          !(frame.composite().equals("auto") ? composite : frame.composite()).equals("replace");
      valuesOf(frame, styled)
          .forEach(
              (property, value) ->
                  all.computeIfAbsent(property, unused -> new ArrayList<>())
                      .add(new Stop(frame.offset(), frame.easing(), adds, value)));
    }
    for (List<Stop> list : all.values()) {
      if (list.get(list.size() - 1).offset < 1) {
        list.add(new Stop(1, Easing.LINEAR, false, null));
      }
      if (list.get(0).offset > 0) {
        list.add(0, new Stop(0, easingAtStart, false, null));
      }
    }
    return all;
  }

  /** The frame's computed values, by the names of physical properties. */
  private Map<String, Value> valuesOf(Keyframe frame, StyleTarget styled) {
    ComputedStyle style = computedAlready ? styled.base() : styled.with(frame.block());
    Map<String, Value> values = new LinkedHashMap<>();
    for (Declaration declaration : frame.block().all()) {
      String name =
          PropertyTable.find(declaration.name()) instanceof Longhand longhand
              ? style.physical(longhand).name()
              : declaration.name();
      if (Interpolation.isAnimatable(name)) {
        values.put(name, computedAlready ? new Value(declaration.value()) : valueOf(style, name));
      }
    }
    return values;
  }

  private static String valueAt(
      String property, List<Stop> stops, double progress, Value underlying) {
    int next = 1;
    while (next < stops.size() - 1 && stops.get(next).offset <= progress) {
      next++;
    }
    Stop from = stops.get(next - 1);
    Stop to = stops.get(next);
    double share =
        to.offset == from.offset
            ? (progress < from.offset ? 0 : 1)
            : from.easing.apply((progress - from.offset) / (to.offset - from.offset), false);
    return Interpolation.between(
        property, valueOf(property, from, underlying), valueOf(property, to, underlying), share);
  }

  private static Value valueOf(String property, Stop stop, Value underlying) {
    return stop.value == null
        ? underlying
        : stop.adds
            ? computed(property, Interpolation.sum(property, underlying, stop.value))
            : stop.value;
  }
}
