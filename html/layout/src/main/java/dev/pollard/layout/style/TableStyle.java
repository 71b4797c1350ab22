package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/**
 * The properties of a table or one of its parts.
 *
 * @param hiddenBorders 1 for each side whose border is {@code hidden}, and otherwise 0
 * @param collapsed whether {@code visibility} takes a row or column away
 */
public record TableStyle(
    boolean collapsesBorders,
    boolean fixed,
    double spacingX,
    double spacingY,
    boolean captionBelow,
    Sides hiddenBorders,
    boolean collapsed) {
  static final TableStyle PLAIN = new TableStyle(false, false, 0, 0, false, Sides.ZERO, false);

  private static final Longhand COLLAPSE = Properties.named("border-collapse");
  private static final Longhand SPACING = Properties.named("border-spacing");

  /** The style of an anonymous table or part of one. */
  static TableStyle inherited(Properties style) {
    boolean collapses = style.get(COLLAPSE).is("collapse");
    List<Value> spacing = style.get(SPACING).parts();
    return new TableStyle(
        collapses,
        false,
        collapses ? 0 : Math.floor(spacing.get(0).resolve(0)),
        collapses ? 0 : Math.floor(spacing.get(spacing.size() - 1).resolve(0)),
        false,
        Sides.ZERO,
        false);
  }

  static TableStyle of(Properties style) {
    TableStyle inherited = inherited(style);
    return new TableStyle(
        inherited.collapsesBorders,
        style.get("table-layout").is("fixed"),
        inherited.spacingX,
        inherited.spacingY,
        style.get("caption-side").is("bottom"),
        Sides.of(
            side ->
                style.get("border-" + Ascii.toLower(side.name()) + "-style").is("hidden") ? 1 : 0),
        style.get("visibility").is("collapse"));
  }
}
