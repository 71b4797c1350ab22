package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.ControlLists;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.Options;
import dev.pollard.html.internal.forms.Selectedness;
import dev.pollard.html.internal.forms.values.Autofill;
import org.jspecify.annotations.Nullable;

/** {@code <select>}: a choice of one option or, with {@code multiple}, of several. */
public final class HTMLSelectElement extends HTMLSelectElementReflection implements FormControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLSelectElement(Document document, ElementType type) {
    super(document, type);
  }

  /** {@code "select-one"} or {@code "select-multiple"}. */
  @Override
  public String getType() {
    return getMultiple() ? "select-multiple" : "select-one";
  }

  /** The value of the first selected option, or the empty string. */
  public String getValue() {
    HTMLOptionElement selected = Selectedness.firstSelected(this);
    return selected == null ? "" : selected.getValue();
  }

  /** Selects only the first option with the value, or none if none has it. Fires no event. */
  public void setValue(String value) {
    Selectedness.selectOnly(
        this,
        Options.of(this)
            .filter(option -> option.getValue().equals(value))
            .findFirst()
            .orElse(null));
  }

  /** The index of the first selected option, or -1. */
  public int getSelectedIndex() {
    HTMLOptionElement selected = Selectedness.firstSelected(this);
    return selected == null ? -1 : selected.getIndex();
  }

  /** Selects only the option at the index, or none if there is none there. Fires no event. */
  public void setSelectedIndex(int index) {
    Selectedness.selectOnly(this, item(index));
  }

  /** The options, those in groups too, live. */
  public HTMLOptionsCollection getOptions() {
    return ControlLists.options(this);
  }

  /** The selected options, live. */
  public HTMLCollection<HTMLOptionElement> getSelectedOptions() {
    return ControlLists.selectedOptions(this);
  }

  /** The number of options. */
  public int getLength() {
    return getOptions().getLength();
  }

  /** See {@link HTMLOptionsCollection#setLength}. */
  public void setLength(int length) {
    getOptions().setLength(length);
  }

  /** The option at the index, or null. */
  public @Nullable HTMLOptionElement item(int index) {
    return getOptions().item(index);
  }

  /** See {@link HTMLOptionsCollection#setItem}. */
  public void setItem(int index, @Nullable HTMLOptionElement option) {
    getOptions().setItem(index, option);
  }

  /** The first option with this id or name, or null. */
  public @Nullable HTMLOptionElement namedItem(String name) {
    return getOptions().namedItem(name);
  }

  /** Adds an option or a group at the end. */
  public void add(HTMLElement element) {
    getOptions().add(element);
  }

  /** See {@link HTMLOptionsCollection#add(HTMLElement, HTMLElement)}. */
  public void add(HTMLElement element, @Nullable HTMLElement before) {
    getOptions().add(element, before);
  }

  /** Adds an option or a group before the option at the index, or at the end if there is none. */
  public void add(HTMLElement element, int before) {
    getOptions().add(element, before);
  }

  /** Removes the option at the index, if there is one. */
  public void remove(int index) {
    getOptions().remove(index);
  }

  /** The autofill tokens in lower case, or the empty string if they are absent or out of order. */
  public String getAutocomplete() {
    return Autofill.exposedValue(getAttribute("autocomplete"), false);
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }
}
