package dev.pollard.html.internal.layout;

/** Measures text in one font at one size. All results are in pixels. */
public interface TextMeasurer {
  /** How far the text advances when it is set on one line, with every space kept. */
  double width(String text);

  /** How far the font reaches above the baseline. */
  double ascent();

  /** How far the font reaches below the baseline, as a positive number. */
  double descent();

  /** The height of a small letter, which is the unit {@code ex}. */
  double xHeight();
}
