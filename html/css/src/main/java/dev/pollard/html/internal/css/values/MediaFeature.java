package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.Condition.Truth;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Judges one <a href="https://drafts.csswg.org/mediaqueries/#mq-features">media feature</a>. */
final class MediaFeature {
  private static final double TOLERANCE = 1e-6;

  private final Device device;

  private final Surroundings surroundings;
  private final boolean ofContainer;

  MediaFeature(Device device) {
    this(device, device, false);
  }

  private MediaFeature(Device device, Surroundings surroundings, boolean ofContainer) {
    this.device = device;
    this.surroundings = surroundings;
    this.ofContainer = ofContainer;
  }

  /** Judges the size of a query container, which stands in for the viewport. */
  static MediaFeature ofContainer(Device box, Surroundings surroundings) {
    return new MediaFeature(box, surroundings, true);
  }

  Truth test(Token token) {
    List<Token> tokens =
        token.is(TokenType.PARENTHESES)
            ? TokenStream.withoutWhitespace(token.children())
            : List.of();
    if (tokens.size() == 1 && tokens.get(0).is(TokenType.IDENT)) {
      return isSet(tokens.get(0).lowerValue());
    }
    if (tokens.size() > 2 && tokens.get(0).is(TokenType.IDENT) && tokens.get(1).isDelim(':')) {
      return has(tokens.get(0).lowerValue(), tokens.subList(2, tokens.size()));
    }
    return range(tokens);
  }

  private Truth isSet(String name) {
    List<String> keywords = keywords(name);
    if (!keywords.isEmpty()) {
      return Truth.of(!keywords.get(0).equals("none") && !keywords.get(0).equals("no-preference"));
    }
    return Double.isNaN(measure(name)) ? Truth.UNKNOWN : Truth.of(measure(name) != 0);
  }

  private Truth has(String name, List<Token> value) {
    List<String> keywords = keywords(name);
    if (keywords.isEmpty()) {
      String operator = name.contains("min-") ? ">=" : name.contains("max-") ? "<=" : "=";
      String feature = name.replace("min-", "").replace("max-", "");
      return compare(measure(feature), operator, amount(feature, value));
    }
    int index =
        value.size() == 1 && value.get(0).is(TokenType.IDENT)
            ? keywords.indexOf(value.get(0).lowerValue())
            : -1;
    return index < 0 ? Truth.UNKNOWN : Truth.of(index == 0);
  }

  /** {@code width >= 600px}, {@code 600px <= width} or {@code 400px < width < 900px}. */
  private Truth range(List<Token> tokens) {
    List<List<Token>> operands = new ArrayList<>();
    List<String> operators = new ArrayList<>();
    TokenStream in = new TokenStream(tokens);
    int start = 0;
    String feature = "";
    while (!in.atEnd()) {
      Token token = in.peek();
      if (token.isDelim('<') || token.isDelim('>') || token.isDelim('=')) {
        operands.add(in.since(start));
        operators.add(in.next().value() + (in.skipDelim('=') ? "=" : ""));
        start = in.position();
      } else if (in.next().is(TokenType.IDENT)) {
        feature = token.lowerValue();
      }
    }
    operands.add(in.since(start));
    Truth result = operators.isEmpty() || operators.size() > 2 ? Truth.UNKNOWN : Truth.TRUE;
    for (int i = 0; i < operators.size() && result == Truth.TRUE; i++) {
      result =
          compare(
              operand(feature, operands.get(i)),
              operators.get(i),
              operand(feature, operands.get(i + 1)));
    }
    return result;
  }

  private double operand(String feature, List<Token> tokens) {
    return tokens.size() == 1 && tokens.get(0).isIdent(feature)
        ? measure(feature)
        : amount(feature, tokens);
  }

  private static Truth compare(double left, String operator, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Truth.UNKNOWN;
    }
    String actual = Math.abs(left - right) < TOLERANCE ? "=" : left < right ? "<" : ">";
    return Truth.of(operator.contains(actual));
  }

  /** The device's value of a numeric feature, or NaN if the name is none. */
  private double measure(String name) {
    if (ofContainer) {
      return switch (name) {
        case "width", "inline-size" -> device.viewportWidth();
        case "height", "block-size" -> device.viewportHeight();
        case "aspect-ratio" -> device.viewportWidth() / device.viewportHeight();
        default -> Double.NaN;
      };
    }
    return switch (name) {
      case "width", "device-width" -> device.viewportWidth();
      case "height", "device-height" -> device.viewportHeight();
      case "aspect-ratio", "device-aspect-ratio" ->
          device.viewportWidth() / device.viewportHeight();
      case "resolution", "-webkit-device-pixel-ratio" -> device.pixelRatio();
      case "color" -> 8;
      case "color-index", "monochrome", "grid" -> 0;
      default -> Double.NaN;
    };
  }

  /** The value as the feature measures it, or NaN if it is of another type. */
  private double amount(String feature, List<Token> value) {
    if (value.size() == 3 && value.get(1).isDelim('/') && feature.endsWith("aspect-ratio")) {
      return amount(feature, value.subList(0, 1)) / amount(feature, value.subList(2, 3));
    }
    if (value.size() != 1) {
      return Double.NaN;
    }
    Token token = value.get(0);

    boolean zero = token.is(TokenType.NUMBER) && token.number() == 0;
    String unit =
        !zero
                && (feature.endsWith("width")
                    || feature.endsWith("size")
                    || feature.endsWith("height"))
            ? "px"
            : feature.equals("resolution") ? "dppx" : "";
    Quantity quantity = NumericType.evaluate(token, surroundings, Map.of());
    return quantity != null && quantity.unit().equals(unit) ? quantity.amount() : Double.NaN;
  }

  /** The keywords of a discrete feature, the device's first. */
  private List<String> keywords(String name) {
    return Ascii.split(
        switch (ofContainer && !name.equals("orientation") ? "" : name) {
          case "orientation" ->
              device.viewportWidth() > device.viewportHeight()
                  ? "landscape portrait"
                  : "portrait landscape";
          case "hover", "any-hover" -> "hover none";
          case "pointer", "any-pointer" -> "fine coarse none";
          case "prefers-color-scheme" -> "light dark";
          case "prefers-reduced-motion", "prefers-reduced-transparency" -> "no-preference reduce";
          case "prefers-contrast" -> "no-preference more less custom";
          case "forced-colors" -> "none active";
          case "color-gamut" -> "srgb p3 rec2020";
          case "dynamic-range" -> "standard high";
          case "display-mode" -> "browser fullscreen standalone minimal-ui picture-in-picture";
          case "scripting" ->
              device.scripting() ? "enabled initial-only none" : "none initial-only enabled";
          case "update" -> "fast slow none";
          case "overflow-block", "overflow-inline" -> "scroll paged none";
          default -> "";
        });
  }
}
