package dev.pollard.html.internal.css.values;

/** What a specified value is measured against to give the computed one. */
public interface Surroundings {
  /** The size of an {@code em}, in pixels. */
  double fontSize();

  double rootFontSize();

  double viewportWidth();

  double viewportHeight();

  String currentColor();

  String resolveUrl(String url);
}
