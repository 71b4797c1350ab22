package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/pointerevents/#pointer-capture">Pointer capture</a> for the mouse,
 * the only pointer. An element can hold it while the user's button is down.
 */
public final class PointerCapture {
  private static final int MOUSE = 1;
  private static final SparseField<Document, PointerCapture> WHILE_PRESSED = new SparseField<>();

  private @Nullable Element holder;

  private PointerCapture() {}

  public static void press(Document document) {
    WHILE_PRESSED.set(document, new PointerCapture());
  }

  public static void release(Document document) {
    WHILE_PRESSED.set(document, null);
  }

  public static @Nullable Element holder(Document document) {
    PointerCapture capture = WHILE_PRESSED.get(document);
    Element holder = capture == null ? null : capture.holder;
    return holder != null && holder.isConnected() ? holder : null;
  }

  public static void setPointerCapture(Element element, int pointerId) {
    checkPointer("setPointerCapture", pointerId);
    if (!element.isConnected()) {
      throw new DOMException(
          "setPointerCapture: the element is not connected", DOMException.INVALID_STATE_ERROR);
    }
    hold(Tree.document(element), element);
  }

  public static void releasePointerCapture(Element element, int pointerId) {
    checkPointer("releasePointerCapture", pointerId);
    if (hasPointerCapture(element, pointerId)) {
      hold(Tree.document(element), null);
    }
  }

  public static boolean hasPointerCapture(Element element, int pointerId) {
    return pointerId == MOUSE && holder(Tree.document(element)) == element;
  }

  private static void hold(Document document, @Nullable Element holder) {
    PointerCapture capture = WHILE_PRESSED.get(document);
    if (capture != null) {
      capture.holder = holder;
    }
  }

  private static void checkPointer(String operation, int pointerId) {
    if (pointerId != MOUSE) {
      throw new DOMException(
          operation + ": there is no pointer " + pointerId, DOMException.NOT_FOUND_ERROR);
    }
  }
}
