package dev.pollard.webapi.paint;

/** Gives each point of a drawing its colour. A brush never changes. */
public interface Brush {

  /** The premultiplied colour at a point, in the coordinates that the page drew in. */
  int colorAt(double x, double y);

  /** About how many bytes the brush keeps alive. */
  default long weight() {
    return 0;
  }

  /** The same premultiplied colour everywhere. */
  record Solid(int color) implements Brush {
    @Override
    public int colorAt(double x, double y) {
      return color;
    }
  }
}
