package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.OutputDefault;

/** {@code <output>}: the result of a calculation. It is reset with its form, but not submitted. */
public final class HTMLOutputElement extends HTMLOutputElementReflection implements FormControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLOutputElement(Document document, ElementType type) {
    super(document, type);
  }

  @Override
  public String getType() {
    return "output";
  }

  /** The text inside. */
  public String getValue() {
    return getTextContent();
  }

  /** Replaces the children with the text, and remembers the old text as the default. */
  public void setValue(String value) {
    OutputDefault.setValue(this, value);
  }

  /** The text that a reset brings back. */
  public String getDefaultValue() {
    return OutputDefault.of(this);
  }

  /** Sets the text that a reset brings back, which shows at once unless a value has been set. */
  public void setDefaultValue(String value) {
    OutputDefault.set(this, value);
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }
}
