package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.reflect.Reflect;

/** {@code <progress>}: how much of a task is done. */
public final class HTMLProgressElement extends HTMLProgressElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLProgressElement(Document document, ElementType type) {
    super(document, type);
  }

  /** How much is done, from 0 to {@link #getMax}. */
  public double getValue() {
    return Math.min(Math.max(0, Reflect.getDouble(this, "value", 0)), getMax());
  }

  /** The part that is done, from 0 to 1; or -1 if there is no {@code value} attribute. */
  public double getPosition() {
    return hasAttribute("value") ? getValue() / getMax() : -1;
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }
}
