package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.custom.ElementInternals;
import dev.pollard.html.internal.custom.Internals;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.elements.Popovers;
import dev.pollard.html.internal.elements.SyntheticClick;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** Any HTML element. Those with no members of their own, such as {@code <b>}, are just this. */
public non-sealed class HTMLElement extends HTMLElementReflection implements HTMLOrSVGElement {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLElement(Document document, ElementType type) {
    super(document, type);
  }

  /** Replaces the children with the text, in which each line break becomes a {@code <br>}. */
  public final void setInnerText(String text) {
    InnerText.replaceChildren(this, text);
  }

  /** The same as {@link #getInnerText}. */
  public final String getOuterText() {
    return getInnerText();
  }

  /**
   * Replaces this element with the text, in which each line break becomes a {@code <br>}.
   *
   * @throws DOMException {@code NoModificationAllowedError} if it has no parent
   */
  public final void setOuterText(String text) {
    InnerText.replace(this, text);
  }

  /** Whether a translator should translate the content. It is inherited, and true by default. */
  public final boolean getTranslate() {
    return GlobalAttributes.translates(this);
  }

  /** Sets the {@code translate} attribute to {@code yes} or {@code no}. */
  public final void setTranslate(boolean translate) {
    Reflect.setString(this, "translate", translate ? "yes" : "no");
  }

  /** Whether the {@code hidden} attribute is present, as {@code until-found} or otherwise. */
  public final boolean getHidden() {
    return Reflect.getBoolean(this, "hidden");
  }

  /** Adds or removes the {@code hidden} attribute. */
  public final void setHidden(boolean hidden) {
    Reflect.setBoolean(this, "hidden", hidden);
  }

  /** What the {@code draggable} attribute says. By default only images and links are. */
  public final boolean getDraggable() {
    return GlobalAttributes.isDraggable(this);
  }

  /** Sets the {@code draggable} attribute to {@code true} or {@code false}. */
  public final void setDraggable(boolean draggable) {
    Reflect.setString(this, "draggable", Boolean.toString(draggable));
  }

  /** Whether spelling should be checked. It is inherited, and true by default. */
  public final boolean getSpellcheck() {
    return GlobalAttributes.isLeftOn(this, "spellcheck");
  }

  /** Sets the {@code spellcheck} attribute to {@code true} or {@code false}. */
  public final void setSpellcheck(boolean spellcheck) {
    Reflect.setString(this, "spellcheck", Boolean.toString(spellcheck));
  }

  /** {@code "true"} or {@code "false"}. It is inherited, and true by default. */
  public final String getWritingSuggestions() {
    return Boolean.toString(GlobalAttributes.isLeftOn(this, "writingsuggestions"));
  }

  /** {@code "none"}, {@code "sentences"}, {@code "words"}, {@code "characters"} or empty. */
  public final String getAutocapitalize() {
    return GlobalAttributes.autocapitalize(this);
  }

  /** Whether typing should be corrected. It is, unless the element or its form says {@code off}. */
  public final boolean getAutocorrect() {
    return GlobalAttributes.autocorrects(this);
  }

  /** Sets the {@code autocorrect} attribute to {@code on} or {@code off}. */
  public final void setAutocorrect(boolean autocorrect) {
    Reflect.setString(this, "autocorrect", autocorrect ? "on" : "off");
  }

  /** {@code "true"}, {@code "false"}, {@code "plaintext-only"} or {@code "inherit"}. */
  public final String getContentEditable() {
    return GlobalAttributes.contentEditable(this);
  }

  /**
   * Sets the {@code contenteditable} attribute, or with {@code "inherit"} removes it.
   *
   * @throws DOMException {@code SyntaxError} for a value that the getter would not give
   */
  public final void setContentEditable(String value) {
    GlobalAttributes.setContentEditable(this, value);
  }

  /** Whether this element or an ancestor makes the content editable. */
  public final boolean isContentEditable() {
    return GlobalAttributes.isEditable(this);
  }

  /**
   * Fires an untrusted {@code click} and, unless a listener cancels it, does what a click does:
   * follows a link, checks a box, submits a form. A disabled control ignores it.
   */
  public final void click() {
    SyntheticClick.click(this);
  }

  /**
   * Hands a custom element's author its internals, once.
   *
   * @throws DOMException a {@code NotSupportedError} on a second call, or for any other element
   */
  public final ElementInternals attachInternals() {
    return Internals.attach(this);
  }

  /** {@code "auto"}, {@code "hint"} or {@code "manual"}; null if the element is no popover. */
  public final @Nullable String getPopover() {
    return Popovers.modeOf(this);
  }

  /**
   * Shows this popover. Unless it is manual, that hides the ones that it is not nested in.
   *
   * @throws DOMException {@code NotSupportedError} if it has no {@code popover} attribute, or
   *     {@code InvalidStateError} if it is not in a document
   */
  public final void showPopover() {
    Popovers.set("showPopover", this, true, null);
  }

  /** Hides this popover and those nested in it. */
  public final void hidePopover() {
    Popovers.set("hidePopover", this, false, null);
  }

  /** Shows this popover if it is hidden, or else hides it. Returns whether it shows now. */
  public final boolean togglePopover() {
    return togglePopover(!Popovers.isShowing(this));
  }

  /** Shows or hides this popover. Returns whether it shows now. */
  public final boolean togglePopover(boolean show) {
    Popovers.set("togglePopover", this, show, null);
    return Popovers.isShowing(this);
  }
}
