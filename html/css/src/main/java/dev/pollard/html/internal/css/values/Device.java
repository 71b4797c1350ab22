package dev.pollard.html.internal.css.values;

/** A colour screen with a mouse and a user who has no preferences, as media queries see it. */
public record Device(
    double viewportWidth, double viewportHeight, double pixelRatio, boolean scripting)
    implements Surroundings {
  /** For values and sheets that depend on no device. */
  public static final Device NONE = new Device(0, 0, 1, false);

  /** The size of {@code medium} text. */
  public static final double FONT_SIZE = 16;

  @Override
  public double fontUnit(String unit, boolean ofRoot) {
    return FONT_SIZE * Surroundings.usualShare(unit);
  }

  @Override
  public double viewport(boolean horizontal) {
    return horizontal ? viewportWidth : viewportHeight;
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
