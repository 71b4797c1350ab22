package dev.pollard.html.internal.animation;

import dev.pollard.events.Event;
import dev.pollard.events.TransitionEvent;
import dev.pollard.events.TransitionEventInit;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.css.interpolation.Easing;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Value;
import java.util.List;

/** A <a href="https://drafts.csswg.org/css-transitions/">transition</a> of one property. */
public final class CSSTransition extends OwnedAnimation {
  private final String property;
  final Value end;

  /** The value to which a change counts as going back. */
  final Value origin;

  /** The share of the full duration that this takes, which is less than all if it goes back. */
  final double shortening;

  CSSTransition(
      DocumentTimeline timeline,
      StyleTarget target,
      String property,
      EffectTiming timing,
      Value start,
      Value end,
      Value origin,
      double shortening) {
    super(timeline, target, timing);
    this.property = property;
    this.end = end;
    this.origin = origin;
    this.shortening = shortening;
    keyframes.setComputedKeyframes(List.of(frame(0, property, start), frame(1, property, end)));
    play();
  }

  private static Keyframe frame(double offset, String property, Value value) {
    DeclarationBlock block = new DeclarationBlock();
    block.append(List.of(new Declaration(property, value.text(), false, null)));
    return Keyframe.of(offset, Easing.LINEAR, "replace", block);
  }

  public String getTransitionProperty() {
    return property;
  }

  @Override
  Event eventFor(String stage, double elapsedSeconds, String pseudoElement) {
    return new TransitionEvent(
        "transition" + stage,
        TransitionEventInit.builder()
            .bubbles(true)
            .cancelable(stage.equals("end"))
            .propertyName(property)
            .elapsedTime(elapsedSeconds)
            .pseudoElement(pseudoElement)
            .build());
  }
}
