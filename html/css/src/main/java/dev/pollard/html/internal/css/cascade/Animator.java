package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts and ends a document's animations as its styles change, and says what they show now. */
public interface Animator {
  /** The animated values of one target as text, by the names of their properties. */
  record Values(Map<String, String> ofTransitions, Map<String, String> ofAnimations) {}

  /**
   * Called before each update, to report targets that time has changed to {@link
   * DocumentStyles#animationMoved}.
   */
  void sample();

  /**
   * Called whenever the target's unanimated style has been computed.
   *
   * @param before its previous one, or null if it had none or was not rendered
   * @return null if nothing is animated
   */
  @Nullable Values update(StyleTarget target, @Nullable ComputedStyle before);

  /** The element has lost its style, as when it is removed. */
  void dropped(Element element);
}
