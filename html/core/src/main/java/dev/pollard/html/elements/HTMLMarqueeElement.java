package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.reflect.Reflect;

/** {@code <marquee>}, obsolete: content that slides by. Here it stands still. */
public final class HTMLMarqueeElement extends HTMLMarqueeElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLMarqueeElement(Document document, ElementType type) {
    super(document, type);
  }

  /** How many times the content passes, or -1 for no end. */
  public int getLoop() {
    return Reflect.getPositive(this, "loop", -1);
  }

  /** Sets the {@code loop} attribute, unless the count is neither positive nor -1. */
  public void setLoop(int count) {
    if (count > 0 || count == -1) {
      Reflect.setLong(this, "loop", count);
    }
  }
}
