package dev.pollard.layout.font;

import dev.pollard.html.internal.layout.TextMeasurer;
import java.util.Arrays;
import java.util.List;

/** A list of faces at one size. Each character is measured in the first face that has it. */
public final class Font implements TextMeasurer {
  private static final int ASCII = 128;

  private final List<Face> faces;
  private final double size;
  private final Face primary;
  private final double scale;
  private final double[] asciiAdvances = new double[ASCII];
  private final double ascent;
  private final double descent;

  Font(List<Face> faces, double size) {
    this.faces = faces;
    this.size = size;
    primary =
        faces.stream().filter(face -> face.advances().containsKey(' ')).findFirst().orElseThrow();
    scale = size / primary.dimensions().unitsPerEm();
    Arrays.setAll(asciiAdvances, this::lookUp);
    // Browsers round these, so that lines of text fall on whole pixels.
    ascent = Math.round(primary.dimensions().ascent() * scale);
    descent = Math.round(primary.dimensions().descent() * scale);
  }

  public double advance(int codePoint) {
    return codePoint < ASCII ? asciiAdvances[codePoint] : lookUp(codePoint);
  }

  private double lookUp(int codePoint) {
    if (Characters.isInvisible(codePoint)) {
      return 0;
    }
    for (Face face : faces) {
      int advance = face.advances().get(codePoint);
      if (advance >= 0) {
        return advance * size / face.dimensions().unitsPerEm();
      }
    }
    return Characters.estimatedWidth(codePoint) * size;
  }

  /** What the face adds to the distance between two neighbours. */
  public double kerning(int left, int right) {
    return primary.kerning().get(Face.pair(left, right)) * scale;
  }

  @Override
  public double width(String text) {
    return width(text, 0, text.length());
  }

  public double width(String text, int from, int to) {
    double width = 0;
    int previous = 0;
    for (int i = from; i < to; i += Character.charCount(previous)) {
      int codePoint = text.codePointAt(i);
      width += advance(codePoint) + (previous == 0 ? 0 : kerning(previous, codePoint));
      previous = codePoint;
    }
    return width;
  }

  @Override
  public double ascent() {
    return ascent;
  }

  @Override
  public double descent() {
    return descent;
  }

  /** The height of a line where {@code line-height} is {@code normal}. */
  public double lineSpacing() {
    return ascent + descent + Math.round(primary.dimensions().lineGap() * scale);
  }

  @Override
  public double xHeight() {
    return primary.dimensions().xHeight() * scale;
  }

  /** The width that a text field allows for each character. */
  public double averageWidth() {
    double average = primary.dimensions().averageWidth() * scale;
    return Math.max(average, Math.rint(average));
  }

  public double maxWidth() {
    return Math.round(primary.dimensions().maxWidth() * scale);
  }
}
