package dev.pollard.layout.tree;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.layout.block.BlockContext;
import dev.pollard.layout.block.FieldsetContext;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.box.Scene;
import dev.pollard.layout.flex.FlexContext;
import dev.pollard.layout.grid.GridContext;
import dev.pollard.layout.replaced.ReplacedContext;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.table.TableContext;
import org.jspecify.annotations.Nullable;

/** Makes single boxes, each with the formatting context that its kind needs. */
final class BoxFactory {
  private final Scene scene;

  BoxFactory(Scene scene) {
    this.scene = scene;
  }

  Box make(BoxKind kind, @Nullable Node node, BoxStyle style) {
    Box box = new Box(scene, kind, node, style, scene.fonts.get(style.text.font));
    FormattingContext context =
        switch (kind) {
          case BLOCK, CELL, CAPTION -> new BlockContext(box);
          case FLEX -> new FlexContext(box);
          case GRID -> new GridContext(box);
          case TABLE -> new TableContext(box);
          case REPLACED -> new ReplacedContext(box);
          default -> null;
        };
    box.context =
        context != null && Tree.is(node, "fieldset") ? new FieldsetContext(box, context) : context;
    return box;
  }

  /** The kind of box that an element has with a style. */
  BoxKind kindOf(Element element, BoxStyle style) {
    if (style.kind == BoxKind.NONE || ReplacedElements.isNeverShown(element)) {
      return BoxKind.NONE;
    } else if (ReplacedElements.isReplaced(element)
        && ReplacedElements.alternativeText(element, style, scene.hasQuirks()) == null) {
      return style.kind == BoxKind.CONTENTS ? BoxKind.NONE : BoxKind.REPLACED;
    } else if (Tree.is(element, "br")) {
      return style.kind == BoxKind.CONTENTS || style.isAbsolute()
          ? BoxKind.NONE
          : BoxKind.LINE_BREAK;
    }
    boolean alwaysBlock =
        Tree.is(element, "button") || Tree.is(element, "fieldset") || Tree.is(element, "legend");
    return alwaysBlock
            && (style.kind == BoxKind.INLINE
                || style.kind == BoxKind.TABLE
                || style.kind.isTablePart())
        ? BoxKind.BLOCK
        : style.kind;
  }

  /** A box without an element, with the inherited values of a style. */
  Box anonymous(BoxKind kind, BoxStyle parent) {
    return make(kind, null, parent.anonymous());
  }

  Box text(@Nullable Text node, String data, BoxStyle parent) {
    BoxStyle style = parent.anonymous();
    Box box = new Box(scene, BoxKind.TEXT, node, style, scene.fonts.get(style.text.font));
    box.text = style.text.transform(data);
    return box;
  }

  /** A small picture on a line, such as a bullet. */
  Box symbol(double width, double height, BoxStyle parent) {
    Box box = anonymous(BoxKind.REPLACED, parent);
    box.natural = NaturalSize.fixed(width, height);
    return box;
  }
}
