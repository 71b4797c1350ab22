package dev.pollard.html.internal.css.color;

import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/css-color/#color-conversion">colour spaces</a> of CSS.
 * Conversions go through XYZ with a D65 white.
 */
public enum ColorSpace {
  SRGB("rgb"),
  SRGB_LINEAR("rgb"),
  DISPLAY_P3("rgb"),
  A98_RGB("rgb"),
  PROPHOTO_RGB("rgb"),
  REC2020("rgb"),
  XYZ_D50("xyz"),
  XYZ_D65("xyz"),
  LAB("lab"),
  LCH("lch"),
  OKLAB("lab"),
  OKLCH("lch"),
  HSL("hsl"),
  HWB("hwb");

  private static final double[] D50 = Linear.white(0.3457, 0.3585);
  private static final double[] D65 = Linear.white(0.3127, 0.3290);
  private static final Linear D50_TO_D65 = Linear.adaptation(D50, D65);
  private static final Linear FROM_SRGB =
      Linear.ofPrimaries(D65, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06);
  private static final Linear FROM_P3 =
      Linear.ofPrimaries(D65, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06);
  private static final Linear FROM_A98 =
      Linear.ofPrimaries(D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);
  private static final Linear FROM_REC2020 =
      Linear.ofPrimaries(D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046);
  private static final Linear FROM_PROPHOTO =
      D50_TO_D65.after(
          Linear.ofPrimaries(D50, 0.734699, 0.265301, 0.159597, 0.840403, 0.036598, 0.000105));

  /** From the responses of the eye's cones, as Oklab models them. */
  private static final Linear FROM_CONES =
      FROM_SRGB.after(
          new Linear(
                  0.4122214708,
                  0.5363325363,
                  0.0514459929,
                  0.2119034982,
                  0.6806995451,
                  0.1073969566,
                  0.0883024619,
                  0.2817188376,
                  0.6299787005)
              .inverse());

  private static final Linear TO_OKLAB =
      new Linear(
          0.2104542553,
          0.7936177850,
          -0.0040720468,
          1.9779984951,
          -2.4285922050,
          0.4505937099,
          0.0259040371,
          0.7827717662,
          -0.8086757660);

  /** Where Lab's curve turns from a line into a cube. */
  private static final double LAB_KNEE = 6 / 29.0;

  private final String channels;

  ColorSpace(String channels) {
    this.channels = channels;
  }

  /** The space with this name in CSS, or null. */
  public static @Nullable ColorSpace named(String name) {
    return name.equals("xyz")
        ? XYZ_D65
        : Arrays.stream(values())
            .filter(space -> space.cssName().equals(name))
            .findFirst()
            .orElse(null);
  }

  public String cssName() {
    return Ascii.toLower(name()).replace('_', '-');
  }

  /** A letter for each of the three channels. */
  public String channels() {
    return channels;
  }

  /** The index of the hue, or -1 if the space has none. */
  public int hue() {
    return channels.indexOf('h');
  }

  /** Whether a colour in this space is written with {@code color()}. */
  public boolean isPredefined() {
    return channels.equals("rgb") || channels.equals("xyz");
  }

  /** What 100% is in a channel. */
  public double whole(int channel) {
    return switch (this) {
      case LAB -> channel == 0 ? 100 : 125;
      case LCH -> channel == 0 ? 100 : 150;
      case OKLAB, OKLCH -> channel == 0 ? 1 : 0.4;
      case HSL, HWB -> 100;
      default -> 1;
    };
  }

  /** The space that this one is another view of, or itself. */
  public ColorSpace base() {
    return switch (this) {
      case HSL, HWB -> SRGB;
      case LCH -> LAB;
      case OKLCH -> OKLAB;
      default -> this;
    };
  }

  /** Converts the channels of a space that is its own base. */
  double[] toXyz(double[] c) {
    return switch (this) {
      case XYZ_D65 -> c;
      case XYZ_D50 -> D50_TO_D65.apply(c);
      case LAB -> {
        double y = (c[0] + 16) / 116;
        double[] curved = {y + c[1] / 500, y, y - c[2] / 200};
        double[] xyz =
            each(curved, f -> f > LAB_KNEE ? f * f * f : (f - 4 / 29.0) * 3 * LAB_KNEE * LAB_KNEE);
        yield D50_TO_D65.after(Linear.scaling(D50)).apply(xyz);
      }
      case OKLAB -> FROM_CONES.apply(each(TO_OKLAB.inverse().apply(c), root -> root * root * root));
      default ->
          primaries().apply(each(c, value -> Math.copySign(toLinear(Math.abs(value)), value)));
    };
  }

  double[] fromXyz(double[] xyz) {
    return switch (this) {
      case XYZ_D65 -> xyz;
      case XYZ_D50 -> D50_TO_D65.inverse().apply(xyz);
      case LAB -> {
        double[] f =
            each(
                D50_TO_D65.after(Linear.scaling(D50)).inverse().apply(xyz),
                t ->
                    Math.cbrt(t) > LAB_KNEE
                        ? Math.cbrt(t)
                        : t / (3 * LAB_KNEE * LAB_KNEE) + 4 / 29.0);
        yield new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
      }
      case OKLAB -> TO_OKLAB.apply(each(FROM_CONES.inverse().apply(xyz), Math::cbrt));
      default ->
          each(
              primaries().inverse().apply(xyz),
              value -> Math.copySign(fromLinear(Math.abs(value)), value));
    };
  }

  private Linear primaries() {
    return switch (this) {
      case DISPLAY_P3 -> FROM_P3;
      case A98_RGB -> FROM_A98;
      case PROPHOTO_RGB -> FROM_PROPHOTO;
      case REC2020 -> FROM_REC2020;
      default -> FROM_SRGB;
    };
  }

  private double toLinear(double value) {
    return switch (this) {
      case SRGB_LINEAR -> value;
      case A98_RGB -> Math.pow(value, 563 / 256.0);
      case PROPHOTO_RGB -> value <= 1 / 32.0 ? value / 16 : Math.pow(value, 1.8);
      case REC2020 ->
          value < 0.0812429 ? value / 4.5 : Math.pow((value + 0.0992968) / 1.0992968, 1 / 0.45);
      default -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    };
  }

  private double fromLinear(double light) {
    return switch (this) {
      case SRGB_LINEAR -> light;
      case A98_RGB -> Math.pow(light, 256 / 563.0);
      case PROPHOTO_RGB -> light < 1 / 512.0 ? light * 16 : Math.pow(light, 1 / 1.8);
      case REC2020 ->
          light < 0.018054 ? light * 4.5 : 1.0992968 * Math.pow(light, 0.45) - 0.0992968;
      default -> light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    };
  }

  private static double[] each(double[] channels, DoubleUnaryOperator change) {
    return Arrays.stream(channels).map(change).toArray();
  }
}
