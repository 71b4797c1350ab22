package dev.pollard.events;

/** A CSS transition reaches a stage. */
public final class TransitionEvent extends Event {
  private final String propertyName;
  private final double elapsedTime;
  private final String pseudoElement;

  /** Makes an event that neither bubbles nor can be canceled. */
  public TransitionEvent(String type) {
    this(type, TransitionEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public TransitionEvent(String type, TransitionEventInit init) {
    super(type, init);
    propertyName = init.getPropertyName();
    elapsedTime = init.getElapsedTime();
    pseudoElement = init.getPseudoElement();
  }

  public String getPropertyName() {
    return propertyName;
  }

  /** How long the transition has run, in seconds. */
  public double getElapsedTime() {
    return elapsedTime;
  }

  /** The pseudo-element that it runs on, or empty for the element itself. */
  public String getPseudoElement() {
    return pseudoElement;
  }
}
