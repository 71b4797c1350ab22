package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.scripts.ScriptElement;
import dev.pollard.html.internal.scripts.ScriptKind;
import dev.pollard.html.window.Window;

/** {@code <script>}. It runs only in a {@link Window} that has scripts turned on. */
public final class HTMLScriptElement extends HTMLScriptElementReflection {
  /**
   * For the engine. Use {@link Document#createElement(String)}.
   *
   * @hidden
   */
  public HTMLScriptElement(Document document, ElementType type) {
    super(document, type);
  }

  /** Whether the type is {@code classic}, {@code module} or {@code importmap}. */
  public static boolean supports(String type) {
    return ScriptKind.named(type) != null;
  }

  /**
   * Whether the script runs as soon as it has arrived. One made by code does, until this is set.
   */
  public boolean getAsync() {
    return ScriptElement.isAsync(this);
  }

  public void setAsync(boolean async) {
    ScriptElement.clearForceAsync(this);
    Tree.setAttribute(this, "async", async ? "" : null);
  }

  /** The text of an inline script. */
  public String getText() {
    return Tree.childText(this);
  }

  public void setText(String text) {
    setTextContent(text);
  }
}
