package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_NOT_INTERACTABLE;

import dev.pollard.html.window.Dialogs;
import org.jspecify.annotations.Nullable;

/** An open {@code alert}, {@code confirm} or {@code prompt}. Its page waits for the answer. */
public final class Prompt {
  private final String kind;
  private final String message;
  private String text;
  private boolean accepted;

  private Prompt(String kind, String message, String text) {
    this.kind = kind;
    this.message = message;
    this.text = text;
  }

  /** Dialogs that stay open until the client closes them. */
  static Dialogs shownOn(PageThread thread) {
    return new Dialogs() {
      @Override
      public void alert(String message) {
        thread.show(new Prompt("alert", message, ""));
      }

      @Override
      public boolean confirm(String message) {
        Prompt prompt = new Prompt("confirm", message, "");
        thread.show(prompt);
        return prompt.accepted;
      }

      @Override
      public @Nullable String prompt(String message, String proposal) {
        Prompt prompt = new Prompt("prompt", message, proposal);
        thread.show(prompt);
        return prompt.accepted ? prompt.text : null;
      }
    };
  }

  String kind() {
    return kind;
  }

  public String message() {
    return message;
  }

  public void type(String newText) {
    if (!kind.equals("prompt")) {
      throw ELEMENT_NOT_INTERACTABLE.because("a dialog of " + kind + "() has no text field");
    }
    text = newText;
  }

  void answer(boolean accept) {
    accepted = accept;
  }
}
