package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.forms.ControlValue;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.TextSelection;

/** {@code <textarea>}: a field for several lines of text. */
public final class HTMLTextAreaElement extends HTMLTextAreaElementReflection
    implements TextControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTextAreaElement(Document document, ElementType type) {
    super(document, type);
  }

  @Override
  public String getType() {
    return "textarea";
  }

  /** The text, with LF for every line break. */
  @Override
  public String getValue() {
    return ControlValue.of(this);
  }

  @Override
  public void setValue(String value) {
    ControlValue.set(this, value);
  }

  @Override
  public String getDefaultValue() {
    return Tree.childText(this);
  }

  /** Replaces the children with the text. */
  public void setDefaultValue(String value) {
    setTextContent(value);
  }

  /** The length of the value. */
  public int getTextLength() {
    return getValue().length();
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }

  /** Where the selection starts. */
  public int getSelectionStart() {
    return TextSelection.of(this).start();
  }

  /** Moves the start of the selection, and the end too if it would come first. */
  public void setSelectionStart(int start) {
    TextSelection.setStart(this, start);
  }

  /** Where the selection ends. */
  public int getSelectionEnd() {
    return TextSelection.of(this).end();
  }

  /** Moves the end of the selection, and the start too if it would come last. */
  public void setSelectionEnd(int end) {
    TextSelection.setEnd(this, end);
  }

  /** {@code "forward"} or {@code "backward"}. */
  public String getSelectionDirection() {
    return TextSelection.of(this).direction();
  }

  /** Sets the direction of the selection. An unknown one means {@code "forward"}. */
  public void setSelectionDirection(String direction) {
    TextSelection.setDirection(this, direction);
  }
}
