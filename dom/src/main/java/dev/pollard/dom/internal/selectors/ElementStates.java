package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the pseudo-classes that HTML defines. This class gives the answers for a program that has
 * no HTML elements; the {@code html} module installs a subclass. No method may write to the tree.
 */
public class ElementStates {
  private static volatile ElementStates installed = new ElementStates();

  protected ElementStates() {}

  public static void install(ElementStates states) {
    installed = states;
  }

  public static ElementStates installed() {
    return installed;
  }

  /** To be called when a state of the element that no attribute holds may have changed. */
  public static void changed(Element element) {
    if (element.isConnected()) {
      for (TreeObserver observer : Tree.state(element).observers()) {
        observer.stateChanged(element);
      }
    }
  }

  /**
   * The elements that have the focus, are the target, or are under the mouse, each at its own
   * index. Their states come and go without a call of {@link #changed}.
   */
  public List<@Nullable Element> singledOut(Document document) {
    return List.of();
  }

  public boolean isIn(State state, Element element, MatchContext context) {
    return state == State.DEFINED || state == State.LTR;
  }

  /** Answers {@code :state(name)}. */
  public boolean hasCustomState(Element element, String name) {
    return false;
  }

  /** The language of elements that no attribute gives one, or null if it is unknown. */
  public @Nullable String defaultLanguage(MatchContext context) {
    return null;
  }
}
