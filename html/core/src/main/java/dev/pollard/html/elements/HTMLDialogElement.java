package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.elements.DialogState;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.reflect.Keywords;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code <dialog>}: a box that a page opens over its content. */
public final class HTMLDialogElement extends HTMLDialogElementReflection {
  private static final Keywords CLOSED_BY =
      new Keywords(List.of("any", "closerequest", "none"), null, null, null);

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLDialogElement(Document document, ElementType type) {
    super(document, type);
  }

  /** What the dialog was last closed with. */
  public String getReturnValue() {
    return DialogState.of(this).returnValue();
  }

  /** Sets what {@link #getReturnValue} gives. */
  public void setReturnValue(String value) {
    DialogState.of(this).setReturnValue(value);
  }

  /** How a user may close the dialog: {@code "any"}, {@code "closerequest"} or {@code "none"}. */
  public String getClosedBy() {
    String state = Reflect.getNullableKeyword(this, "closedby", CLOSED_BY);
    return Objects.requireNonNullElse(state, Inertness.isModal(this) ? "closerequest" : "none");
  }

  /**
   * Opens the dialog and moves the focus into it.
   *
   * @throws DOMException {@code InvalidStateError} if it is open as a modal dialog
   */
  public void show() {
    DialogState.of(this).show();
  }

  /**
   * Opens the dialog, moves the focus into it and makes the rest of the document inert.
   *
   * @throws DOMException {@code InvalidStateError} if it is open but not modal, or in no document
   */
  public void showModal() {
    DialogState.of(this).showModal(null);
  }

  /** Closes the dialog, gives the focus back and fires {@code close}. */
  public void close() {
    close(null);
  }

  /** As {@link #close()}, and sets the return value unless that is null. */
  public void close(@Nullable String returnValue) {
    DialogState.of(this).close(returnValue, null);
  }

  /** Fires {@code cancel}, and closes the dialog unless a listener prevents that. */
  public void requestClose() {
    requestClose(null);
  }

  /** As {@link #requestClose()}, and on closing sets the return value unless that is null. */
  public void requestClose(@Nullable String returnValue) {
    DialogState.of(this).requestClose(returnValue, null);
  }
}
