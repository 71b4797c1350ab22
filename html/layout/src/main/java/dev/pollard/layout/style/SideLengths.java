package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Longhand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A length for each side of a box. */
public final class SideLengths {
  private final Length[] lengths = new Length[4];
  private final @Nullable Sides fixed;

  /** Takes the four properties in the order of {@link Side}. */
  SideLengths(Properties style, List<Longhand> properties) {
    boolean relative = false;
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = style.length(properties.get(i));
      relative |= lengths[i].hasPercentage();
    }
    fixed = relative ? null : Sides.of(side -> get(side).orZero(0));
  }

  @SuppressWarnings("EnumOrdinal") // The order of the sides is that of CSS.
  public Length get(Side side) {
    return lengths[side.ordinal()];
  }

  public boolean hasPercentage() {
    return fixed == null;
  }

  /** In pixels, with zero for {@code auto}. */
  public Sides resolve(double base) {
    return fixed != null ? fixed : Sides.of(side -> get(side).orZero(base));
  }

  /**
   * In pixels, with percentages of the width for left and right and of the height for the others.
   */
  public Sides resolve(double width, double height) {
    return Sides.of(
        side -> get(side).orZero(side == Side.LEFT || side == Side.RIGHT ? width : height));
  }
}
