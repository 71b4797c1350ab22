package dev.pollard.html.media;

import dev.pollard.webidl.DOMException;

/** The range check that the settings of cues and regions share. */
final class Percentages {
  private Percentages() {}

  static double require(String attribute, double value) {
    if (!(value >= 0 && value <= 100)) {
      throw new DOMException(
          attribute + ": " + value + " is not between 0 and 100", DOMException.INDEX_SIZE_ERROR);
    }
    return value;
  }
}
