package dev.pollard.html.internal.css.values;

/** A colour screen with a mouse and a user who has no preferences, as media queries see it. */
public record Device(double viewportWidth, double viewportHeight, double pixelRatio)
    implements Surroundings {
  /** The size of {@code medium} text. */
  public static final double FONT_SIZE = 16;

  @Override
  public double fontSize() {
    return FONT_SIZE;
  }

  @Override
  public double rootFontSize() {
    return FONT_SIZE;
  }

  @Override
  public String currentColor() {
    return "rgb(0, 0, 0)";
  }

  @Override
  public String resolveUrl(String url) {
    return url;
  }
}
