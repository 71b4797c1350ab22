package dev.pollard.webapi.timing;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLOrSVGElement;
import dev.pollard.html.internal.browsing.Page;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://drafts.csswg.org/web-animations/#keyframe-effects">effect</a> on an element.
 */
public final class KeyframeEffect extends AnimationEffect {
  private final Page page;
  private @Nullable Element target;
  private Keyframes keyframes;

  public KeyframeEffect(
      Page page, @Nullable Element target, @Nullable Object keyframes, Object durationOrTiming) {
    super(
        durationOrTiming instanceof EffectTiming timing
            ? timing
            : EffectTiming.builder().duration(durationOrTiming).build());
    this.page = page;
    this.target = target;
    this.keyframes = new Keyframes(page.realm(), keyframes);
  }

  public @Nullable Element getTarget() {
    return target;
  }

  public void setTarget(@Nullable Element target) {
    this.target = target;
  }

  public void setKeyframes(@Nullable Object keyframes) {
    this.keyframes = new Keyframes(page.realm(), keyframes);
  }

  void commitStyles(double time) {
    if (target instanceof HTMLOrSVGElement styled) {
      keyframes.apply(styled.getStyle(), progressAt(time));
    }
  }
}
