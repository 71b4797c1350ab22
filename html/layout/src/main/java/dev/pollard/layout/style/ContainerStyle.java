package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Value;
import java.util.List;

/** The properties by which a flex or grid container arranges its items. */
public final class ContainerStyle {
  /** Whether this is a {@code -webkit-box}, which has properties of its own. */
  public final boolean legacy;

  public final boolean column;
  public final boolean reverse;
  public final boolean wraps;
  public final boolean wrapReverse;
  public final boolean dense;
  public final Value areas;
  private final List<Length> gaps;
  private final List<Alignment> content;
  private final List<Alignment> items;
  private final List<Value> templates;
  private final List<Value> autoTracks;

  ContainerStyle(Properties style, String display) {
    legacy = display.startsWith("-webkit-");
    String direction = style.text(display.endsWith("grid") ? "grid-auto-flow" : "flex-direction");
    column =
        legacy ? style.get("-webkit-box-orient").is("vertical") : direction.startsWith("column");
    reverse = !legacy && direction.endsWith("reverse");
    dense = direction.endsWith("dense");
    String wrap = style.text("flex-wrap");
    wraps = !legacy && !wrap.equals("nowrap");
    wrapReverse = wraps && wrap.equals("wrap-reverse");
    areas = style.get("grid-template-areas");
    gaps = List.of(Length.of(style.get("column-gap")), Length.of(style.get("row-gap")));
    content =
        List.of(
            Alignment.of(
                style
                    .text(legacy ? "-webkit-box-pack" : "justify-content")
                    .replace("justify", "space-between")),
            Alignment.of(style.text("align-content")));
    items =
        List.of(
            Alignment.of(style.text("justify-items")),
            Alignment.of(
                display.endsWith("math")
                    ? "baseline"
                    : style.text(legacy ? "-webkit-box-align" : "align-items")));
    templates = List.of(style.get("grid-template-columns"), style.get("grid-template-rows"));
    autoTracks = List.of(style.get("grid-auto-columns"), style.get("grid-auto-rows"));
  }

  private static <T> T along(Axis axis, List<T> pair) {
    return axis.of(pair.get(0), pair.get(1));
  }

  /** The gap between neighbours along the axis. */
  public Length gap(Axis axis) {
    return along(axis, gaps);
  }

  /** {@code justify-content} or {@code align-content}. */
  public Alignment content(Axis axis) {
    return along(axis, content);
  }

  /** {@code justify-items} or {@code align-items}. */
  public Alignment items(Axis axis) {
    return along(axis, items);
  }

  public Value template(Axis axis) {
    return along(axis, templates);
  }

  public Value autoTracks(Axis axis) {
    return along(axis, autoTracks);
  }
}
