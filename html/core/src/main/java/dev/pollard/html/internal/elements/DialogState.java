package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.ElementTasks;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a <a href="https://html.spec.whatwg.org/#the-dialog-element">dialog</a> does and remembers.
 */
public final class DialogState {
  private static final SparseField<Element, DialogState> STATE = new SparseField<>();
  private static final Toggles TOGGLES = new Toggles();

  private final Element dialog;
  private String returnValue = "";
  private @Nullable Element focusedBefore;
  private boolean asking;

  private DialogState(Element dialog) {
    this.dialog = dialog;
  }

  public static DialogState of(Element dialog) {
    return STATE.getOrCreate(dialog, DialogState::new);
  }

  public String returnValue() {
    return returnValue;
  }

  public void setReturnValue(String value) {
    returnValue = Objects.requireNonNull(value, "returnValue");
  }

  public void show() {
    if (isOpen()) {
      refuseIf(Inertness.isModal(dialog), "show: the dialog is already open as a modal one");
    } else if (Toggles.announce(dialog, true, null) && !isOpen()) {
      open(false, null);
    }
  }

  public void showModal(@Nullable Element source) {
    if (isOpen()) {
      refuseIf(!Inertness.isModal(dialog), "showModal: the dialog is already open, and not modal");
      return;
    }
    refuseIf(!Tree.state(dialog).isPage(), "showModal: the document is not active");
    refuseIf(!dialog.isConnected(), "showModal: the dialog is not in a document");
    refuseIf(Popovers.isShowing(dialog), "showModal: the dialog is showing as a popover");
    if (Toggles.announce(dialog, true, source)
        && !isOpen()
        && dialog.isConnected()
        && !Popovers.isShowing(dialog)) {
      open(true, source);
    }
  }

  private void open(boolean modal, @Nullable Element source) {
    Reflect.setBoolean(dialog, "open", true);
    if (modal) {
      Inertness.block(dialog);
    }
    focusedBefore = Focus.focusedIn(Tree.document(dialog));
    Popovers.hideUnrelatedTo(dialog);
    Focus.enterDialog(dialog);
    TOGGLES.queue(dialog, true, source);
  }

  /** Closes the dialog. A null result leaves the return value as it is. */
  public void close(@Nullable String result, @Nullable Element source) {
    // A listener may close the dialog itself.
    if (!isOpen() || !Toggles.announce(dialog, false, source) || !isOpen()) {
      return;
    }
    boolean wasModal = Inertness.isModal(dialog);
    Reflect.setBoolean(dialog, "open", false);
    Inertness.unblock(dialog);
    if (result != null) {
      returnValue = result;
    }
    Element previous = focusedBefore;
    focusedBefore = null;
    if (previous != null && (wasModal || Focus.isWithin(dialog))) {
      Focus.focus(previous);
    }
    TOGGLES.queue(dialog, false, source);
    ElementTasks.queue(dialog, () -> Events.fire(dialog, "close"));
  }

  /** Closes the dialog unless a listener for {@code cancel} objects. */
  public void requestClose(@Nullable String result, @Nullable Element source) {
    if (asking || !isOpen() || !dialog.isConnected() || !Tree.state(dialog).isPage()) {
      return;
    }
    boolean agreed;
    asking = true;
    try {
      agreed = Events.fire(dialog, "cancel", Events.CANCELABLE);
    } finally {
      asking = false;
    }
    if (agreed) {
      close(result, source);
    }
  }

  private boolean isOpen() {
    return Tree.hasAttribute(dialog, "open");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new DOMException(message, DOMException.INVALID_STATE_ERROR);
    }
  }
}
