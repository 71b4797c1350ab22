package dev.pollard.html.elements;

import dev.pollard.dom.Element;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.FocusableAreas;

/** What HTML, SVG and MathML elements have in common: chiefly, they can take the focus. */
public sealed interface HTMLOrSVGElement permits HTMLElement, SVGElement, MathMLElement {
  /** A live view of the declarations in the {@code style} attribute. */
  default CSSStyleDeclaration getStyle() {
    return Styles.inline((Element) this);
  }

  /** The {@code tabindex} attribute; without one, 0 for links and controls and -1 for the rest. */
  default int getTabIndex() {
    return FocusableAreas.tabIndexOf((Element) this);
  }

  /** The nonce that was set, or else the {@code nonce} attribute. */
  default String getNonce() {
    return GlobalAttributes.nonce((Element) this);
  }

  /** Sets the nonce without showing it in the attribute. */
  default void setNonce(String nonce) {
    GlobalAttributes.setNonce((Element) this, nonce);
  }

  /**
   * Takes the focus, firing {@code blur}, {@code focusout}, {@code focus} and {@code focusin}. It
   * does nothing if the element cannot have it, as when it is disabled, inert or not displayed.
   */
  default void focus() {
    Focus.focusAndReveal((Element) this);
  }

  /** Gives the focus up, if the element has it. */
  default void blur() {
    Focus.blur((Element) this);
  }
}
