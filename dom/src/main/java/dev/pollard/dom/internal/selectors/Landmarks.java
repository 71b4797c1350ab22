package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/**
 * The latest answers of a few searches along siblings. Candidates come in tree order, so the next
 * answer is usually a step or two from the last, and a long list needs no table of results.
 */
final class Landmarks {
  /**
   * What a search found for one element.
   *
   * @param answer an index, or 1 and 0 for success and failure
   * @param end the sibling that settled it, if one did
   */
  record Landmark(Object search, Element element, int answer, @Nullable Element end) {
    /** Whether this is at the sibling or so shortly before it that walking there costs little. */
    boolean isJustBefore(Element sibling) {
      Element e = sibling;
      for (int steps = 0; e != null && e != element && steps < NEAR; steps++) {
        e = e.getPreviousElementSibling();
      }
      return e == element;
    }
  }

  private static final int NEAR = 16;
  private static final int MOST = 4;

  /** The most recently set comes first. */
  private final @Nullable Landmark[] kept = new Landmark[MOST];

  /** The search's latest answer for the element or a sibling, if it is still kept. */
  @Nullable Landmark among(Object search, Element element) {
    int place = placeOf(search, element);
    return place < MOST ? kept[place] : null;
  }

  void set(Landmark landmark) {
    for (int i = Math.min(placeOf(landmark.search, landmark.element), MOST - 1); i > 0; i--) {
      kept[i] = kept[i - 1];
    }
    kept[0] = landmark;
  }

  /** Those that still hold after elements have been appended. */
  Landmarks survivingAppends() {
    Landmarks survivors = new Landmarks();
    for (int i = 0; i < MOST; i++) {
      Landmark landmark = kept[i];
      if (landmark != null
          && landmark.search instanceof NthSelector nth
          && nth.survivesAppending()) {
        survivors.kept[i] = landmark;
      }
    }
    return survivors;
  }

  private int placeOf(Object search, Element element) {
    for (int i = 0; i < MOST; i++) {
      Landmark landmark = kept[i];
      if (landmark != null
          && landmark.search == search
          && landmark.element.getParentNode() == element.getParentNode()) {
        return i;
      }
    }
    return MOST;
  }
}
