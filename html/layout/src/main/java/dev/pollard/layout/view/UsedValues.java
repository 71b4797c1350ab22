package dev.pollard.layout.view;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.AbsolutePosition;
import dev.pollard.layout.position.Settling;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Side;
import dev.pollard.layout.style.Sides;
import dev.pollard.layout.tree.BoxTree;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/cssom/#resolved-values">resolved values</a> that depend on
 * layout.
 */
final class UsedValues {
  private UsedValues() {}

  /** The value of a physical longhand, or null if its computed value stands. */
  static @Nullable String of(Element element, @Nullable String pseudo, String longhand) {
    Box box = Geometry.boxOf(element);
    if (pseudo != null && Geometry.boxOf(Tree.document(element)) != null) {
      box =
          pseudo.equals("before") || pseudo.equals("after")
              ? BoxTree.of(Tree.document(element)).generatedBox(element, pseudo)
              : null;
    }
    if (box == null) {
      return null;
    }
    Settling.settleWithAncestors(box);
    return switch (longhand) {
      case "width" -> size(box, Axis.X);
      case "height" -> size(box, Axis.Y);
      case "top", "right", "bottom", "left" -> offset(box, sideOf(longhand));
      case "transform" -> transform(box);
      case "transform-origin", "perspective-origin" -> origin(box, longhand);
      case "grid-template-columns", "grid-template-rows" ->
          tracks(box, longhand.endsWith("rows") ? Axis.Y : Axis.X);
      default -> edge(box, longhand);
    };
  }

  private static Side sideOf(String longhand) {
    return Side.valueOf(longhand.substring(longhand.indexOf('-') + 1).toUpperCase(Locale.ROOT));
  }

  private static String pixels(double length) {
    return CssText.number(length) + "px";
  }

  private static @Nullable String size(Box box, Axis axis) {
    Rect rect = box.style.borderBox ? box.bounds() : box.contentBox();
    return box.kind.isFragmented() ? null : pixels(axis.pick(rect.width(), rect.height()));
  }

  private static @Nullable String edge(Box box, String longhand) {
    boolean margin = longhand.startsWith("margin-");
    if (!margin && !longhand.startsWith("padding-")) {
      return null;
    }
    Side side = sideOf(longhand);
    boolean fixed = (margin ? box.style.margin : box.style.padding).get(side).isFixed();
    return fixed || box.kind.isFragmented()
        ? null
        : pixels((margin ? box.margin : box.padding).get(side));
  }

  private static @Nullable String offset(Box box, Side side) {
    Box container = box.container;
    Length length = box.style.offsets.get(side);
    if (container == null || box.style.position == Position.STATIC || length.isFixed()) {
      return null;
    }
    Axis axis = side == Side.LEFT || side == Side.RIGHT ? Axis.X : Axis.Y;
    if (box.isAbsolute()) {
      Rect area = AbsolutePosition.containingBlock(box);
      Rect outer = box.margin.around(box.bounds()).moved(box.x, box.y);
      Sides gaps =
          new Sides(
              outer.y() - area.y(),
              area.right() - outer.right(),
              area.bottom() - outer.bottom(),
              outer.x() - area.x());
      return pixels(
          Pixels.or(length.resolve(axis.pick(area.width(), area.height())), gaps.get(side)));
    }
    boolean sticky = box.style.position == Position.STICKY;
    while (sticky && !container.isScrollContainer()) {
      container = Objects.requireNonNull(container.container);
    }
    double base = axis.pick(container.contentBox().width(), container.contentBox().height());
    if (!length.isAuto()) {
      return pixels(length.resolve(base));
    }
    return sticky
        ? null
        : pixels(
            0.0
                - box.style
                    .offsets
                    .get(side == axis.start() ? axis.end() : axis.start())
                    .orZero(base));
  }

  private static @Nullable String transform(Box box) {
    Value list = box.style.computed.get(PropertyTable.longhand("transform"));
    return list.is("none") ? null : Transforms.ofList(list, box.width, box.height).toCss();
  }

  private static String origin(Box box, String longhand) {
    List<Value> parts = box.style.computed.get(PropertyTable.longhand(longhand)).parts();
    String depth =
        parts.size() > 2 && parts.get(2).resolve(0) != 0 ? " " + parts.get(2).text() : "";
    return pixels(parts.get(0).resolve(box.width))
        + " "
        + pixels(parts.get(1).resolve(box.height))
        + depth;
  }

  private static @Nullable String tracks(Box box, Axis axis) {
    box.arrange();
    return box.context == null ? null : box.context.describeTracks(axis);
  }
}
