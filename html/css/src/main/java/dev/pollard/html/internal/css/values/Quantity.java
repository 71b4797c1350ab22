package dev.pollard.html.internal.css.values;

import static dev.pollard.html.internal.css.values.CssUnits.DEGREES;
import static dev.pollard.html.internal.css.values.CssUnits.PIXELS;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number, percentage or dimension, or a sum of them that {@code calc()} cannot reduce.
 *
 * @param terms the amount of each unit, where a plain number's unit is empty
 */
public record Quantity(SortedMap<String, Double> terms) {
  private static final Map<String, Double> SECONDS = Map.of("s", 1.0, "ms", 0.001);

  /** With no font to measure, these are the shares of an em that CSS falls back on. */
  private static final Map<String, Double> EMS =
      Map.of("em", 1.0, "ex", 0.5, "ch", 0.5, "ic", 1.0, "cap", 0.7, "lh", 1.2);

  private static final Pattern VIEWPORT_UNIT = Pattern.compile("(?:[sld]?v|cq)(w|h|i|b|min|max)");

  static Quantity of(double amount, String unit) {
    return new Quantity(new TreeMap<>(Map.of(unit, amount)));
  }

  /** The quantity that a numeric token or a math function gives, or null. */
  static @Nullable Quantity parse(Token token, @Nullable Surroundings surroundings) {
    return switch (token.type()) {
      case NUMBER, PERCENTAGE -> of(token.number(), token.value());
      case DIMENSION -> {
        String unit = token.lowerValue();
        if (kindOf(unit).isEmpty() || unit.equals("%")) {
          yield null;
        }
        yield surroundings == null
            ? of(token.number(), unit)
            : absolute(token.number(), unit, surroundings);
      }
      case FUNCTION -> Calculation.evaluate(token, surroundings);
      default -> null;
    };
  }

  /** The pixels of a computed length or percentage, or NaN if the text is something else. */
  public static double pixels(String text, double hundredPercent) {
    List<Token> tokens = Tokenizer.tokenize(text);
    Quantity quantity = tokens.size() == 1 ? parse(tokens.get(0), null) : null;
    if (quantity == null || !Set.of("px", "%").containsAll(quantity.terms.keySet())) {
      return Double.NaN;
    }
    return quantity.amount("px") + quantity.amount("%") * hundredPercent / 100;
  }

  /** The amount in the canonical unit of its kind, where that needs no surroundings. */
  static Quantity canonical(double amount, String unit) {
    if (PIXELS.containsKey(unit)) {
      return of(amount * PIXELS.get(unit), "px");
    }
    if (DEGREES.containsKey(unit)) {
      return of(amount * DEGREES.get(unit), "deg");
    }
    return SECONDS.containsKey(unit) ? of(amount * SECONDS.get(unit), "s") : of(amount, unit);
  }

  private static Quantity absolute(double amount, String unit, Surroundings surroundings) {
    if (EMS.containsKey(unit)) {
      return of(amount * surroundings.fontUnit(unit, false), "px");
    }
    Double rootEms = rootEms(unit);
    if (rootEms != null) {
      return of(amount * surroundings.fontUnit(unit.substring(1), true), "px");
    }
    Matcher viewport = VIEWPORT_UNIT.matcher(unit);
    if (!viewport.matches()) {
      return canonical(amount, unit);
    }
    double width =
        unit.startsWith("cq") ? surroundings.container(true) : surroundings.viewport(true);
    double height =
        unit.startsWith("cq") ? surroundings.container(false) : surroundings.viewport(false);
    double whole =
        switch (viewport.group(1)) {
          case "w", "i" -> width;
          case "h", "b" -> height;
          case "min" -> Math.min(width, height);
          default -> Math.max(width, height);
        };
    return of(amount * whole / 100, "px");
  }

  private static @Nullable Double rootEms(String unit) {
    return unit.startsWith("r") ? EMS.get(unit.substring(1)) : null;
  }

  /** The name of the data type that has the unit, or nothing if the unit is unknown. */
  private static String kindOf(String unit) {
    if (unit.isEmpty() || unit.equals("%") || unit.equals("fr")) {
      return unit.isEmpty() ? "number" : unit.equals("%") ? "percentage" : "flex";
    }
    if (DEGREES.containsKey(unit) || SECONDS.containsKey(unit)) {
      return DEGREES.containsKey(unit) ? "angle" : "time";
    }
    boolean length =
        PIXELS.containsKey(unit)
            || EMS.containsKey(unit)
            || rootEms(unit) != null
            || VIEWPORT_UNIT.matcher(unit).matches();
    return length ? "length" : "";
  }

  /** Whether this is of the data type, such as {@code time} or {@code length-percentage}. */
  boolean isA(String type) {
    return terms.keySet().stream().allMatch(unit -> type.contains(kindOf(unit)));
  }

  boolean isOnly(String unit) {
    return terms.size() == 1 && terms.containsKey(unit);
  }

  double amount(String unit) {
    return terms.getOrDefault(unit, 0.0);
  }

  Quantity plus(Quantity other) {
    SortedMap<String, Double> sum = new TreeMap<>(terms);
    other.terms.forEach((unit, amount) -> sum.merge(unit, amount, Double::sum));
    return new Quantity(sum);
  }

  Quantity times(double factor) {
    SortedMap<String, Double> product = new TreeMap<>(terms);
    product.replaceAll((unit, amount) -> amount * factor);
    return new Quantity(product);
  }

  /** The terms with their signs between them, as inside {@code calc()}. */
  String sum() {
    StringBuilder out = new StringBuilder();
    terms.forEach(
        (unit, amount) -> {
          String sign = amount < 0 ? " - " : " + ";
          out.append(
              out.isEmpty() ? CssText.number(amount) : sign + CssText.number(Math.abs(amount)));
          out.append(unit);
        });
    return out.toString();
  }

  @Override
  public String toString() {
    return terms.size() == 1 ? sum() : "calc(" + sum() + ")";
  }
}
