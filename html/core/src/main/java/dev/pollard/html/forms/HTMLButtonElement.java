package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.elements.ButtonCommands;
import dev.pollard.html.internal.forms.ButtonActivation;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.SubmitButtons;

/** {@code <button>}: submits or resets a form, or gives another element a command. */
public final class HTMLButtonElement extends HTMLButtonElementReflection implements FormControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLButtonElement(Document document, ElementType type) {
    super(document, type);
  }

  /** {@code "submit"}, which is the default unless there is a command, "reset" or "button". */
  @Override
  public String getType() {
    String type = ButtonActivation.declaredType(this);
    if (type != null) {
      return type;
    }
    boolean hasOtherJob =
        hasAttribute("command")
            || hasAttribute("commandfor")
            || getParentNode() instanceof HTMLSelectElement;
    return hasOtherJob ? "button" : "submit";
  }

  /** A known command in lower case, a custom one such as {@code "--zoom"}, or the empty string. */
  public String getCommand() {
    return ButtonCommands.getCommand(this);
  }

  /** The URL that this button submits to in place of the form's, or else the document's. */
  public String getFormAction() {
    return SubmitButtons.resolveAction(this, "formaction");
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }
}
