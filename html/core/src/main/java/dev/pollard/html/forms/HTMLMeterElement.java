package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.reflect.Reflect;

/** {@code <meter>}: a measurement in a known range. Its getters keep the numbers consistent. */
public final class HTMLMeterElement extends HTMLMeterElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLMeterElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The top of the range: 1 by default, and never below the minimum. */
  public double getMax() {
    return Math.max(getMin(), Reflect.getDouble(this, "max", 1));
  }

  /** The measurement. */
  public double getValue() {
    return within(getMin(), "value", 0);
  }

  /** Where the low part of the range ends. */
  public double getLow() {
    return within(getMin(), "low", getMin());
  }

  /** Where the high part of the range starts. */
  public double getHigh() {
    return within(getLow(), "high", getMax());
  }

  /** The best value: the middle of the range by default. */
  public double getOptimum() {
    return within(getMin(), "optimum", getMin() / 2 + getMax() / 2);
  }

  /** The labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(this);
  }

  private double within(double least, String attribute, double fallback) {
    return Math.min(Math.max(least, Reflect.getDouble(this, attribute, fallback)), getMax());
  }
}
