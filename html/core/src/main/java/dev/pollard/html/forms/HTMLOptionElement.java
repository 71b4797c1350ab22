package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.forms.Options;
import dev.pollard.html.internal.forms.Selectedness;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code <option>}: a choice in a select, or a suggestion in a datalist. */
public final class HTMLOptionElement extends HTMLOptionElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLOptionElement(Document document, ElementType type) {
    super(document, type);
  }

  /** What is submitted: the {@code value} attribute, or without one the text. */
  public String getValue() {
    return Objects.requireNonNullElseGet(Tree.attribute(this, "value"), this::getText);
  }

  /** What is shown: the {@code label} attribute, or without one the text. */
  public String getLabel() {
    return Objects.requireNonNullElseGet(Tree.attribute(this, "label"), this::getText);
  }

  /** The text inside, with its white space collapsed and without that of scripts. */
  public String getText() {
    return Options.text(this);
  }

  /** Replaces the children with the text. */
  public void setText(String text) {
    setTextContent(text);
  }

  /** Whether the option is selected now. */
  public boolean getSelected() {
    return Selectedness.of(this);
  }

  /** Selects the option or unselects it. A drop-down left with none falls back on its first. */
  public void setSelected(boolean selected) {
    Selectedness.set(this, selected, true);
  }

  /** The place among the options of its select, or 0 if it is in none. */
  public int getIndex() {
    return Options.indexOf(this);
  }

  /** The form of its select, or null. */
  public @Nullable HTMLFormElement getForm() {
    HTMLSelectElement select = Options.selectOf(this);
    return select == null ? null : select.getForm();
  }
}
