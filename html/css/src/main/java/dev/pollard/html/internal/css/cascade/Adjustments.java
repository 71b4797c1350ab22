package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.cascade.SharedStyles.Role;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** The rules by which one property of an element overrides the computed value of another. */
final class Adjustments {
  private static final Longhand POSITION = PropertyTable.longhand("position");
  private static final Longhand FLOAT = PropertyTable.longhand("float");
  private static final Longhand OVERLAY = PropertyTable.longhand("overlay");
  private static final Longhand TEXT_ALIGN = PropertyTable.longhand("text-align");
  private static final Value NONE = new Value("none");
  private static final Value START = new Value("start");
  private static final Value ZERO = new Value("0px");

  private static final IdentityHashMap<Longhand, BiFunction<ComputedStyle, Value, Value>> RULES =
      new IdentityHashMap<>();

  static {
    RULES.put(PropertyTable.longhand("display"), Adjustments::display);
    RULES.put(
        POSITION,
        (style, value) ->
            !value.is("fixed") && style.get(OVERLAY).is("auto") ? new Value("absolute") : value);
    RULES.put(TEXT_ALIGN, Adjustments::textAlign);
    RULES.put(FLOAT, (style, value) -> !value.is("none") && isAbsolute(style) ? NONE : value);
    RULES.put(
        PropertyTable.longhand("content"),
        (style, value) -> value.is("normal") && isGenerated(style) ? NONE : value);
    RULES.put(
        PropertyTable.longhand("overflow-x"),
        (style, value) -> overflow(style, value, "overflow-y"));
    RULES.put(
        PropertyTable.longhand("overflow-y"),
        (style, value) -> overflow(style, value, "overflow-x"));
    for (String side : List.of("top", "right", "bottom", "left")) {
      Longhand line = PropertyTable.longhand("border-" + side + "-style");
      RULES.put(
          PropertyTable.longhand("border-" + side + "-width"),
          (style, value) -> {
            Value kind = style.get(line);
            return kind.is("none") || kind.is("hidden") ? ZERO : value;
          });
    }
  }

  private Adjustments() {}

  static Value apply(ComputedStyle style, Longhand longhand, Value value) {
    BiFunction<ComputedStyle, Value, Value> rule = RULES.get(longhand);
    return rule == null ? value : rule.apply(style, value);
  }

  static boolean isOutOfFlow(ComputedStyle style) {
    return isAbsolute(style) || !style.get(FLOAT).is("none");
  }

  static boolean isItem(ComputedStyle style) {
    return style.role() == Role.ITEM || style.role() == Role.GENERATED_ITEM;
  }

  private static boolean isGenerated(ComputedStyle style) {
    return style.role() == Role.GENERATED || style.role() == Role.GENERATED_ITEM;
  }

  private static boolean isAbsolute(ComputedStyle style) {
    Value position = style.get(POSITION);
    return position.is("absolute") || position.is("fixed");
  }

  /**
   * <a href="https://drafts.csswg.org/css-display/#transformations">Blockifies</a> where it is due.
   */
  private static Value display(ComputedStyle style, Value value) {
    String text = value.text();
    if (text.startsWith("-webkit-") && text.endsWith("flex")) {
      return display(style, new Value(text.substring("-webkit-".length())));
    }
    String block =
        switch (text) {
          case "inline", "inline-block", "ruby-text" -> "block";
          case "inline-table",
              "inline-flex",
              "inline-grid",
              "inline list-item",
              "inline flow-root list-item" ->
              text.substring("inline-".length());
          case "-webkit-inline-box" -> "-webkit-box";
          case "ruby", "math" -> "block " + text;
          case "contents" -> style.role() == Role.ROOT ? "block" : text;
          default -> text.startsWith("table-") ? "block" : text;
        };
    boolean due =
        !block.equals(text) && (style.role() == Role.ROOT || isItem(style) || isOutOfFlow(style));
    return due ? new Value(block) : value;
  }

  /**
   * Resolves the keywords that depend on the parent's value. The default sheet has the internal
   * ones.
   */
  private static Value textAlign(ComputedStyle style, Value value) {
    if (!value.text().startsWith("-internal-") && !value.text().endsWith("match-parent")) {
      return value;
    }
    Value inherited = Objects.requireNonNullElse(style.inherited(TEXT_ALIGN), START);
    return switch (value.text()) {
      // A header cell is centred unless the page has aligned the text around it.
      case "-internal-header" -> inherited.equals(START) ? new Value("center") : inherited;
      // <center> and the align attribute move a table, but not the text in it.
      case "-internal-table" -> inherited.text().startsWith("-webkit-") ? START : inherited;
      default -> inherited;
    };
  }

  /** An element that scrolls on one axis cannot spill over on the other. */
  private static Value overflow(ComputedStyle style, Value value, String otherAxis) {
    if (value.is("overlay")) {
      return new Value("auto");
    }
    if (!value.is("visible") && !value.is("clip")) {
      return value;
    }
    String other = style.unadjusted(PropertyTable.longhand(otherAxis)).text();
    return other.equals("visible") || other.equals("clip")
        ? value
        : new Value(value.is("clip") ? "hidden" : "auto");
  }
}
