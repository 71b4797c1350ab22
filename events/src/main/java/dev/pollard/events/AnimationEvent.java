package dev.pollard.events;

/** A CSS animation reaches a stage. */
public final class AnimationEvent extends Event {
  private final String animationName;
  private final double elapsedTime;
  private final String pseudoElement;

  /** Makes an event that neither bubbles nor can be canceled. */
  public AnimationEvent(String type) {
    this(type, AnimationEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public AnimationEvent(String type, AnimationEventInit init) {
    super(type, init);
    animationName = init.getAnimationName();
    elapsedTime = init.getElapsedTime();
    pseudoElement = init.getPseudoElement();
  }

  public String getAnimationName() {
    return animationName;
  }

  /** How long the animation has run, in seconds. */
  public double getElapsedTime() {
    return elapsedTime;
  }

  /** The pseudo-element that it runs on, or empty for the element itself. */
  public String getPseudoElement() {
    return pseudoElement;
  }
}
