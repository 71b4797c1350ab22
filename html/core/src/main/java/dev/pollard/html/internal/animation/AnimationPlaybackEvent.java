package dev.pollard.html.internal.animation;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** An animation has finished, or has been canceled or removed. */
public final class AnimationPlaybackEvent extends Event {
  private final AnimationPlaybackEventInit init;

  public AnimationPlaybackEvent(String type, AnimationPlaybackEventInit init) {
    super(type, init);
    this.init = init;
  }

  public @Nullable Double getCurrentTime() {
    return init.getCurrentTime();
  }

  public @Nullable Double getTimelineTime() {
    return init.getTimelineTime();
  }
}
