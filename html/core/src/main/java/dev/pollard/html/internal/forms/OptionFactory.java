package dev.pollard.html.internal.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.html.forms.HTMLOptionElement;
import org.jspecify.annotations.Nullable;

/** Script's <a href="https://html.spec.whatwg.org/#dom-option">{@code new Option()}</a>. */
public final class OptionFactory {
  private OptionFactory() {}

  public static HTMLOptionElement createOption(Document document, String text) {
    HTMLOptionElement option =
        (HTMLOptionElement) document.createElementNS(Namespaces.HTML, "option");
    option.setText(text);
    return option;
  }

  public static HTMLOptionElement createOption(
      Document document,
      String text,
      @Nullable String value,
      boolean defaultSelected,
      boolean selected) {
    HTMLOptionElement option = createOption(document, text);
    if (value != null) {
      option.setValue(value);
    }
    option.setDefaultSelected(defaultSelected);
    Selectedness.set(option, selected, false);
    return option;
  }
}
