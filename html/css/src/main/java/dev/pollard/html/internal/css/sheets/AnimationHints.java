package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Tells a window when its CSS first speaks of transitions or animations, so that other pages pay
 * nothing for them.
 */
public final class AnimationHints {
  /** What shows a document, as far as its sheets need to know. */
  public interface Listener {
    /** Notes that the styles may start animations. Until then, no frame is spent on them. */
    void expectAnimations();

    /**
     * Notes that the element's style is about to change, and that a transition may start from the
     * present one.
     */
    void expectTransition(Element element);
  }

  private AnimationHints() {}

  static boolean occurIn(String text) {
    return text.contains("transition") || text.contains("animation") || text.contains("keyframes");
  }

  /** The listener of the node's document, or null if no window shows it. */
  public static @Nullable Listener listenerOf(@Nullable Node node) {
    DocumentState state = node == null ? null : Tree.state(node);
    return state != null && state.window != null && state.global instanceof Listener listener
        ? listener
        : null;
  }
}
