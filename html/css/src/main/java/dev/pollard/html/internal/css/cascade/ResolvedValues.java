package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/cssom/#resolved-values">values</a> that {@code
 * getComputedStyle} gives.
 */
final class ResolvedValues {
  private static final Set<String> USED =
      Set.copyOf(
          Ascii.split(
              "width height top right bottom left margin-top margin-right margin-bottom margin-left"
                  + " padding-top padding-right padding-bottom padding-left transform transform-origin"
                  + " perspective-origin grid-template-rows grid-template-columns"));

  private ResolvedValues() {}

  static String of(Element element, @Nullable String pseudo, ComputedStyle style, Longhand asked) {
    Longhand longhand = LogicalProperties.physicalFor(asked, style);
    String name = longhand.name();
    Value value = style.get(longhand);
    String used =
        needsLayout(style, name, value)
            ? Measurements.installed().usedValue(element, pseudo, name)
            : null;
    if (used != null) {
      return used;
    }
    if (value.is("currentcolor") || (name.equals("caret-color") && value.is("auto"))) {
      return style.value("color");
    }
    return switch (name) {
      case "line-height" ->
          value.isNumber()
              ? ComputedValues.pixels(value.number() * style.fontSize())
              : value.text();
      case "min-width", "min-height" ->
          value.is("auto") && !keepsAutomaticMinimum(element, style) ? "0px" : value.text();
      default -> value.text();
    };
  }

  /**
   * Shortcut: where layout could only repeat the computed value, the page is not laid out for it.
   */
  private static boolean needsLayout(ComputedStyle style, String name, Value value) {
    if (!USED.contains(name)) {
      return false;
    }
    return switch (name) {
      case "top", "right", "bottom", "left" -> !style.value("position").equals("static");
      case "transform" -> !value.is("none");
      case "grid-template-rows", "grid-template-columns" -> style.value("display").endsWith("grid");
      default ->
          !(name.startsWith("margin") || name.startsWith("padding")) || !value.unit().equals("px");
    };
  }

  private static boolean keepsAutomaticMinimum(Element element, ComputedStyle style) {
    ElementStyle styled = DocumentStyles.of(Tree.document(element)).styleOf(element);
    return styled != null
        && styled.isRendered()
        && (Adjustments.isItem(style) || !style.value("aspect-ratio").equals("auto"));
  }
}
