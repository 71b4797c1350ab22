package dev.pollard.html.internal.layout;

/**
 * The font that some text asks for.
 *
 * @param families the value of {@code font-family}, as CSS text
 * @param size in pixels
 */
public record FontSpec(String families, double size, int weight, boolean italic) {
  /** The weight above which text prefers a heavier face to a lighter one. */
  private static final int MEDIUM = 500;

  /** More than any two weights differ. */
  private static final int WORSE = 1000;

  /** How poorly a face fits: zero for a perfect fit. */
  public int distanceTo(int faceWeight, boolean faceIsItalic) {
    boolean wrongWay = weight > MEDIUM ? faceWeight < weight : faceWeight > MEDIUM;
    return (faceIsItalic == italic ? 0 : 2 * WORSE)
        + (wrongWay ? WORSE : 0)
        + Math.abs(faceWeight - weight);
  }
}
