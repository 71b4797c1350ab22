package dev.pollard.dom;

import dev.pollard.dom.internal.HtmlSupport;
import java.util.Objects;

/**
 * The root of a tree that its host shows in place of its children, and that selectors stay out of.
 */
public final class ShadowRoot extends DocumentFragment {
  final ShadowRootInit init;

  /** Whether the parser made it, and no call of {@code attachShadow} has claimed it since. */
  boolean declarative;

  ShadowRoot(Element host, ShadowRootInit init) {
    super(host.document, host);
    this.init = Objects.requireNonNull(init, "init");
    this.flags = IN_SHADOW_TREE | (host.flags & CONNECTED);
  }

  public Element getHost() {
    return Objects.requireNonNull(host);
  }

  public ShadowRootMode getMode() {
    return init.getMode();
  }

  public boolean getDelegatesFocus() {
    return init.getDelegatesFocus();
  }

  public SlotAssignmentMode getSlotAssignment() {
    return init.getSlotAssignment();
  }

  public boolean getClonable() {
    return init.getClonable();
  }

  public boolean getSerializable() {
    return init.getSerializable();
  }

  /** The markup of the tree. */
  public String getInnerHTML() {
    return Markup.inner(this);
  }

  /** Replaces the tree with parsed markup. */
  public void setInnerHTML(String markup) {
    Markup.setInner(this, getHost(), markup, false);
  }

  /** As {@link #getInnerHTML}, with the inner shadow trees that the options ask for. */
  public String getHTML(GetHTMLOptions options) {
    return Markup.innerAsHtml(this, options);
  }

  /** As {@link Element#setHTML}: replaces the tree with what is safe of the markup. */
  public void setHTML(String markup) {
    HtmlSupport.get().setSafeHtml(this, markup);
  }

  /** As {@link #setInnerHTML}, but {@code <template shadowrootmode>} makes shadow trees. */
  public void setHTMLUnsafe(String markup) {
    Markup.setInner(this, getHost(), markup, true);
  }
}
