package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.transfer.DataTransfer;
import dev.pollard.html.internal.transfer.DragEvent;
import dev.pollard.html.internal.transfer.DragEventInit;
import org.jspecify.annotations.Nullable;

/** One <a href="https://html.spec.whatwg.org/#dnd">drag of an element</a>, up to its drop. */
final class Drag {
  private final Mouse mouse;
  private final Element source;
  private final DataTransfer data = new DataTransfer();
  private @Nullable Element over;
  private boolean welcome;

  private Drag(Mouse mouse, Element source) {
    this.mouse = mouse;
    this.source = source;
    data.setEffectAllowed("uninitialized");
  }

  /** Starts to drag what was pressed; null if that is not draggable, or a listener objects. */
  static @Nullable Drag start(Mouse mouse, Element pressed) {
    Element source =
        FlatTree.ancestry(pressed).stream()
            .filter(element -> element instanceof HTMLElement html && html.getDraggable())
            .findFirst()
            .orElse(null);
    Drag drag = source == null || !source.isConnected() ? null : new Drag(mouse, source);
    if (drag == null || !drag.fire(drag.source, "dragstart", null)) {
      return null;
    }
    mouse.cancel(pressed);
    return drag;
  }

  void moveOver(Element target) {
    fire(source, "drag", null);
    Element left = over;
    over = target;
    data.setDropEffect(defaultEffect());
    if (left != target) {
      fire(target, "dragenter", left);
      if (left != null) {
        fire(left, "dragleave", target);
      }
    }
    welcome = !fire(target, "dragover", null) && !data.getDropEffect().equals("none");
  }

  void drop() {
    if (!welcome) {
      data.setDropEffect("none");
    }
    if (over != null) {
      fire(over, welcome ? "drop" : "dragleave", null);
    }
    fire(source, "dragend", null);
  }

  private String defaultEffect() {
    return switch (data.getEffectAllowed()) {
      case "none", "link", "move" -> data.getEffectAllowed();
      case "copyMove", "linkMove" -> "move";
      default -> "copy";
    };
  }

  private boolean fire(Element target, String type, @Nullable Element related) {
    DragEventInit init =
        mouse
            .describe(DragEventInit.builder(), target)
            .cancelable(!type.equals("dragleave") && !type.equals("dragend"))
            .relatedTarget(related)
            .dataTransfer(data)
            .build();
    return mouse.fire(target, new DragEvent(type, init));
  }
}
