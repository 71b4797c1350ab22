package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Surroundings;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The surroundings of one property of one style. They note whether a value depended on them. */
final class StyleSurroundings implements Surroundings {
  private static final Longhand COLOR = PropertyTable.longhand("color");
  private static final Longhand LINE_HEIGHT = PropertyTable.longhand("line-height");

  private final ComputedStyle style;
  private final String property;
  private final @Nullable UrlRecord base;
  private boolean consulted;

  StyleSurroundings(ComputedStyle style, String property, @Nullable UrlRecord base) {
    this.style = style;
    this.property = property;
    this.base = base;
  }

  boolean wereConsulted() {
    return consulted;
  }

  @Override
  public double fontUnit(String unit, boolean ofRoot) {
    consulted = true;
    ComputedStyle source = ofRoot ? style.ofRoot() : style.inheritable();
    // A property that makes up the unit cannot be measured in it, and takes the parent's.
    boolean circular =
        property.equals("font-size")
            || (property.startsWith("font-") && !unit.equals("em"))
            || (property.equals("line-height") && unit.equals("lh"));
    if (circular && source == style.inheritable()) {
      Stream.of("font-size", "font-family", "font-weight", "font-style", "line-height")
          .limit(unit.equals("em") ? 1 : 5)
          .forEach(name -> style.inherited(PropertyTable.longhand(name)));
      source = source.parent();
    }
    if (source == null) {
      return style.context().device().fontUnit(unit, false);
    }
    Value lineHeight = unit.equals("lh") ? source.get(LINE_HEIGHT) : null;
    if (lineHeight != null && !lineHeight.is("normal")) {
      return lineHeight.number() * (lineHeight.isNumber() ? source.fontSize() : 1);
    }
    return unit.equals("em")
        ? source.fontSize()
        : Measurements.installed().fontUnit(style.context().document(), source, unit);
  }

  @Override
  public double viewport(boolean horizontal) {
    consulted = true;
    return style.context().device().viewport(horizontal);
  }

  @Override
  public double container(boolean horizontal) {
    double viewport = viewport(horizontal);
    ContainerSize size = style.container();
    return size == null ? viewport : horizontal ? size.width() : size.height();
  }

  @Override
  public String currentColor() {
    consulted = true;
    Value color = property.equals("color") ? style.inherited(COLOR) : style.get(COLOR);
    return color == null ? style.context().device().currentColor() : color.text();
  }

  @Override
  public boolean isVertical() {
    return !style.value("writing-mode").equals("horizontal-tb");
  }

  @Override
  public boolean isDark() {
    consulted = true;
    String schemes = style.value("color-scheme");
    return schemes.equals("normal") ? style.context().dark() : ColorSchemes.isDark(schemes);
  }

  @Override
  public String resolveUrl(String url) {
    consulted = true;
    if (url.isEmpty() || url.startsWith("#")) {
      return url;
    }
    UrlRecord resolved =
        UrlRecord.parse(
            url, base == null ? UrlRecord.parse(style.context().document().getBaseURI()) : base);
    return resolved == null ? url : resolved.href();
  }
}
