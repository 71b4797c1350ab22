package dev.pollard.html.forms;

import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.FormNames;
import org.jspecify.annotations.Nullable;

/**
 * The controls of a form, live. Where script gets a control or a list from one {@code namedItem},
 * Java has two methods: {@link #namedItem} for the first control and {@link #namedItems} for all.
 */
public final class HTMLFormControlsCollection extends HTMLCollection<HTMLElement> {
  private final HTMLFormElement form;

  /**
   * Called by a form: use {@link HTMLFormElement#getElements}.
   *
   * @hidden
   */
  public HTMLFormControlsCollection(HTMLFormElement form, NodeSource<HTMLElement> source) {
    super(source);
    this.form = form;
  }

  /** All controls with this id or name, however many there are. */
  public RadioNodeList namedItems(String name) {
    return FormNames.controls(form, name);
  }

  /** What script gets for a name: null, the one control that has it, or a {@link RadioNodeList}. */
  public @Nullable Object getNamed(String name) {
    return FormNames.controlOrList(form, name);
  }
}
