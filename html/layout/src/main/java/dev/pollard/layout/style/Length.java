package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Value;
import org.jspecify.annotations.Nullable;

/** A length, a percentage or a keyword for a size. */
public final class Length {
  /** The forms of a length. {@code none} and {@code normal} count as {@code auto}. */
  public enum Type {
    AUTO,
    FIXED,
    PERCENTAGE,
    MIN_CONTENT,
    MAX_CONTENT,
    FIT_CONTENT,
    STRETCH
  }

  public static final Length AUTO = new Length(Type.AUTO, Pixels.UNKNOWN, null);
  public static final Length MIN_CONTENT = new Length(Type.MIN_CONTENT, Pixels.UNKNOWN, null);
  public static final Length MAX_CONTENT = new Length(Type.MAX_CONTENT, Pixels.UNKNOWN, null);
  public static final Length ZERO = new Length(Type.FIXED, 0, null);
  private static final Length FIT_CONTENT = new Length(Type.FIT_CONTENT, Pixels.UNKNOWN, null);
  private static final Length STRETCH = new Length(Type.STRETCH, Pixels.UNKNOWN, null);

  public final Type type;
  private final double pixels;
  private final @Nullable Value percentage;

  private Length(Type type, double pixels, @Nullable Value percentage) {
    this.type = type;
    this.pixels = pixels;
    this.percentage = percentage;
  }

  public static Length of(Value value) {
    if (value.isLength()) {
      return value.hasPercentage()
          ? new Length(Type.PERCENTAGE, Pixels.UNKNOWN, value)
          : new Length(Type.FIXED, Pixels.or(Pixels.snap(value.resolve(0)), 0), null);
    }
    return switch (value.text()) {
      case "0" -> ZERO;
      case "min-content", "-webkit-min-content" -> MIN_CONTENT;
      case "max-content", "-webkit-max-content", "content" -> MAX_CONTENT;
      case "fit-content", "-webkit-fit-content" -> FIT_CONTENT;
      case "stretch", "-webkit-fill-available" -> STRETCH;
      default -> AUTO;
    };
  }

  public boolean isAuto() {
    return type == Type.AUTO;
  }

  public boolean isFixed() {
    return type == Type.FIXED;
  }

  public boolean hasPercentage() {
    return type == Type.PERCENTAGE;
  }

  /** Whether the size is that of the content. */
  public boolean isIntrinsic() {
    return type == Type.MIN_CONTENT || type == Type.MAX_CONTENT || type == Type.FIT_CONTENT;
  }

  /** The number of a plain percentage, such as 50 for {@code 50%}; otherwise unknown. */
  public double percent() {
    return percentage != null && percentage.text().endsWith("%")
        ? percentage.resolve(100)
        : Pixels.UNKNOWN;
  }

  /** The length in pixels. It is unknown for a keyword, and for a percentage of an unknown base. */
  public double resolve(double base) {
    return percentage == null || Double.isNaN(base)
        ? pixels
        : Pixels.snap(percentage.resolve(base));
  }

  /** As {@link #resolve}, but a keyword and an unknown base count as zero. */
  public double orZero(double base) {
    return Pixels.or(resolve(Pixels.or(base, 0)), 0);
  }
}
