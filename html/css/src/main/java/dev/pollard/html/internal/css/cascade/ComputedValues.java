package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Quantity;
import dev.pollard.html.internal.css.values.Surroundings;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a specified value to the computed one, and on to what {@code getComputedStyle}
 * gives.
 */
final class ComputedValues {
  private static final Map<String, Integer> FONT_SIZES =
      Map.of(
          "xx-small",
          9,
          "x-small",
          10,
          "small",
          13,
          "medium",
          16,
          "large",
          18,
          "x-large",
          24,
          "xx-large",
          32,
          "xxx-large",
          48);
  private static final Map<String, String> LINE_WIDTHS =
      Map.of("thin", "1px", "medium", "3px", "thick", "5px");
  private static final Map<String, String> FONT_STRETCHES =
      Map.of(
          "ultra-condensed",
          "50%",
          "extra-condensed",
          "62.5%",
          "condensed",
          "75%",
          "semi-condensed",
          "87.5%",
          "normal",
          "100%",
          "semi-expanded",
          "112.5%",
          "expanded",
          "125%",
          "extra-expanded",
          "150%",
          "ultra-expanded",
          "200%");
  private static final double FONT_SIZE_STEP = 1.2;

  private ComputedValues() {}

  /**
   * The surroundings of one property. The size of the font and the colour refer to the parent's.
   */
  private record Around(ElementStyle style, String property, @Nullable UrlRecord base)
      implements Surroundings {
    @Override
    public double fontSize() {
      return pixels(
          property.equals("font-size") ? style.inherited("font-size") : style.value("font-size"));
    }

    @Override
    public double rootFontSize() {
      return style.parent() == null ? fontSize() : pixels(style.top().value("font-size"));
    }

    private static double pixels(@Nullable String fontSize) {
      return fontSize == null ? Device.FONT_SIZE : Quantity.pixels(fontSize, 0);
    }

    @Override
    public double viewportWidth() {
      return style.resolver().device().viewportWidth();
    }

    @Override
    public double viewportHeight() {
      return style.resolver().device().viewportHeight();
    }

    @Override
    public String currentColor() {
      String color = property.equals("color") ? style.inherited("color") : style.value("color");
      return color == null ? style.resolver().device().currentColor() : color;
    }

    @Override
    public String resolveUrl(String url) {
      if (url.isEmpty() || url.startsWith("#")) {
        return url;
      }
      UrlRecord resolved =
          UrlRecord.parse(url, base == null ? UrlRecord.parse(style.element().getBaseURI()) : base);
      return resolved == null ? url : resolved.href();
    }
  }

  /** Makes a specified value absolute. */
  static String compute(
      ElementStyle style, Longhand longhand, String specified, @Nullable UrlRecord base) {
    String name = longhand.name();
    if (longhand.takesKeywordsOnly() || name.equals("display")) {
      return specified;
    }
    if (specified.equals("currentcolor") && !name.equals("color")) {
      // Descendants inherit the keyword, and each takes its own colour for it.
      return specified;
    }
    Around around = new Around(style, name, base);
    String value = longhand.absolutize(specified, around);
    return switch (name) {
      case "font-size" -> fontSize(value, around);
      case "font-weight" -> fontWeight(value, style);
      case "font-stretch" -> FONT_STRETCHES.getOrDefault(value, value);
      case "line-height" ->
          value.contains("%") ? inPixels(Quantity.pixels(value, around.fontSize()), value) : value;
      case "opacity" ->
          value.endsWith(")")
              ? value
              : CssText.number(Math.max(0, Math.min(1, Double.parseDouble(value))));
      default -> name.endsWith("-width") ? LINE_WIDTHS.getOrDefault(value, value) : value;
    };
  }

  private static String fontSize(String value, Around around) {
    if (FONT_SIZES.containsKey(value)) {
      return FONT_SIZES.get(value) + "px";
    }
    double inherited = around.fontSize();
    double size =
        switch (value) {
          case "larger" -> inherited * FONT_SIZE_STEP;
          case "smaller" -> inherited / FONT_SIZE_STEP;
          default -> Quantity.pixels(value, inherited);
        };
    return inPixels(Double.isNaN(size) ? inherited : Math.max(0, size), value);
  }

  private static String inPixels(double pixels, String otherwise) {
    return Double.isNaN(pixels)
        ? otherwise
        : CssText.number(Math.min(pixels, Float.MAX_VALUE)) + "px";
  }

  private static String fontWeight(String value, ElementStyle style) {
    if (!value.equals("bolder") && !value.equals("lighter")) {
      return value.equals("normal") ? "400" : value.equals("bold") ? "700" : value;
    }
    String inherited = style.inherited("font-weight");
    double weight = inherited == null ? 400 : Tokenizer.tokenize(inherited).get(0).number();
    if (value.equals("bolder")) {
      return weight < 350 ? "400" : weight < 550 ? "700" : "900";
    }
    return weight < 550 ? "100" : weight < 750 ? "400" : "700";
  }

  /** Applies the rules by which one property overrides another. */
  static String adjust(ElementStyle style, String name, String value) {
    return switch (name) {
      case "display" -> display(style, value);
      case "position" -> (!value.equals("fixed") && isInTopLayer(style)) ? "absolute" : value;
      case "float" -> !value.equals("none") && style.isAbsolute() ? "none" : value;
      case "content" ->
          value.equals("normal")
                  && ("before".equals(style.pseudo()) || "after".equals(style.pseudo()))
              ? "none"
              : value;
      case "border-top-width", "border-right-width", "border-bottom-width", "border-left-width" ->
          Set.of("none", "hidden").contains(style.value(name.replace("-width", "-style")))
              ? "0px"
              : value;
      default -> value;
    };
  }

  /**
   * <a href="https://drafts.csswg.org/css-display/#transformations">Blockifies</a> where it is due.
   */
  private static String display(ElementStyle style, String value) {
    String block =
        switch (value) {
          case "inline", "inline-block", "ruby-text" -> "block";
          case "inline-table", "inline-flex", "inline-grid", "inline list-item" ->
              value.substring("inline-".length());
          case "-webkit-inline-box" -> "-webkit-box";
          case "ruby", "math" -> "block " + value;
          default -> value.startsWith("table-") ? "block" : value;
        };
    if (value.equals("contents")) {
      // Asked now, on the way down, so that a chain of such elements is never climbed by recursion.
      style.containerDisplay();
    }
    if (value.startsWith("-webkit-") && value.endsWith("flex")) {
      return display(style, value.substring("-webkit-".length()));
    }
    boolean due =
        !block.equals(value) && (style.parent() == null || style.isOutOfFlow() || isItem(style));
    return due ? block : value;
  }

  private static boolean isInTopLayer(ElementStyle style) {
    Element element = style.element();
    return style.pseudo() == null
        && (Tree.is(element, "dialog") || Tree.hasAttribute(element, "popover"))
        && element.matches(":modal, :popover-open");
  }

  /** Whether the element is laid out by a flex or grid container. */
  private static boolean isItem(ElementStyle style) {
    String display = style.containerDisplay();
    return display.endsWith("flex") || display.endsWith("grid") || display.endsWith("math");
  }

  /**
   * The <a href="https://drafts.csswg.org/cssom/#resolved-values">resolved value</a> for an element
   * that has no box.
   */
  static String resolve(ElementStyle style, String longhand) {
    String name = LogicalProperties.physicalFor(longhand, style);
    String value = style.value(name);
    if (value.equals("currentcolor") || (name.equals("caret-color") && value.equals("auto"))) {
      return style.value("color");
    }
    return switch (name) {
      case "line-height" -> {
        Token token = Tokenizer.tokenize(value).get(0);
        yield token.is(TokenType.NUMBER)
            ? inPixels(token.number() * Quantity.pixels(style.value("font-size"), 0), value)
            : value;
      }
      case "min-width", "min-height" -> value.equals("auto") && !isItem(style) ? "0px" : value;
      case "overflow-x", "overflow-y" ->
          overflow(value, style.value(name.equals("overflow-x") ? "overflow-y" : "overflow-x"));
      default -> value;
    };
  }

  /** An element that scrolls on one axis cannot spill over on the other. */
  private static String overflow(String value, String other) {
    if (other.equals("visible") || other.equals("clip")) {
      return value;
    }
    return value.equals("visible") ? "auto" : value.equals("clip") ? "hidden" : value;
  }
}
