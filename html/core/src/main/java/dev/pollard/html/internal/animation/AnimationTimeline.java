package dev.pollard.html.internal.animation;

import dev.pollard.webidl.internal.PlatformObject;

/** A source of time for animations. A document's is the only kind. */
public abstract class AnimationTimeline extends PlatformObject {
  AnimationTimeline() {}

  public abstract Double getCurrentTime();
}
