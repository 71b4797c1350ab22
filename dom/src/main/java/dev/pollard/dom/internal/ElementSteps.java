package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.events.internal.Activation;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of element does when the tree changes: the steps that the DOM Standard leaves for
 * other standards to define. Only {@link #connected}, {@link #childrenChanged} and {@link
 * #attributeChanged} may run script or change the tree.
 */
public interface ElementSteps<E extends Element> {
  /** An attribute was set or removed. By default it hears of the initial ones too. */
  default void attributeChanged(
      E element, Name name, @Nullable String oldValue, @Nullable String value) {}

  /** An attribute that the parser or a clone starts the element with. */
  default void initialAttribute(E element, Name name, String value) {
    attributeChanged(element, name, null, value);
  }

  /**
   * The element got a parent, which need not be connected; or it became connected with an ancestor.
   */
  default void inserted(E element) {}

  /**
   * Whether {@link #inserted} must also run when an ancestor gets a parent that is not connected.
   * Few elements care, and without them wrapping a tree need not walk it.
   */
  default boolean heedsDetachedAncestors() {
    return false;
  }

  /** The element became connected, and the whole insertion is over. */
  default void connected(E element) {}

  /** The element, or a shadow-including ancestor, was removed from {@code oldParent}. */
  default void removed(E element, ParentNode oldParent) {}

  /** The element, or an ancestor, was moved from {@code oldParent} by {@code moveBefore}. */
  default void moved(E element, ParentNode oldParent) {
    removed(element, oldParent);
    inserted(element);
  }

  /** A child was inserted or removed, or a child's text changed, other than by the parser. */
  default void childrenChanged(E element) {}

  /** A parser made the element and set its attributes, and has not inserted it yet. */
  default void parsingStarted(E element) {}

  /** A parser is done with the element's children. */
  default void parsingFinished(E element) {
    childrenChanged(element);
  }

  /** Copies state that attributes do not hold. Other threads may be reading the source. */
  default void cloned(E source, E copy) {}

  default void adopted(E element, Document oldDocument) {}

  /** What a click on the element does, or null if nothing. */
  default @Nullable Activation activation(E element) {
    return null;
  }

  /**
   * Marks steps that have only an {@link #activation}, so that parsing and cloning pass them by.
   */
  interface ClickOnly {}
}
