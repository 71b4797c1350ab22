package dev.pollard.html.sanitizer;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.PlatformObject;
import java.io.Serializable;

/**
 * The HTML Standard's sanitizer: a changeable list of the elements and attributes to keep. The safe
 * methods also remove whatever can run script, whatever the list says.
 *
 * <pre>{@code
 * Sanitizer sanitizer = new Sanitizer();
 * sanitizer.allowAttribute("class");
 * sanitizer.setHTML(element, untrusted);
 * }</pre>
 *
 * <p>The result is safe as a tree. Markup that is written from a tree can parse back differently,
 * so to get a string use a {@link Safelist}. The methods that change the list return whether they
 * did. Threads can share a sanitizer that none of them changes.
 *
 * @see <a href="https://html.spec.whatwg.org/#sanitization">HTML Standard</a>
 */
public final class Sanitizer extends PlatformObject implements Serializable {
  private static final long serialVersionUID = 1;

  private final Configuration config;

  /**
   * Makes a sanitizer with the standard's default list. That keeps text, its structure, links, and
   * plain SVG and MathML, but no images, forms, styles, classes or ids.
   */
  public Sanitizer() {
    this(BuiltIn.DEFAULT);
  }

  /**
   * Makes a sanitizer from a configuration. What that does not mention is allowed.
   *
   * @throws IllegalArgumentException if it repeats or contradicts itself
   */
  public Sanitizer(SanitizerConfig configuration) {
    config = new Configuration(configuration);
  }

  /** The present configuration, with every name as a dictionary and every list sorted. */
  public SanitizerConfig get() {
    return config.toConfig();
  }

  /** Keeps the HTML element of this name. */
  public boolean allowElement(String name) {
    return config.allowElement(name);
  }

  /** Keeps the element, and gives it these lists of attributes in place of any that it had. */
  public boolean allowElement(SanitizerElementNamespaceWithAttributes element) {
    return config.allowElement(element);
  }

  /** Removes the HTML element of this name, with its contents. */
  public boolean removeElement(String name) {
    return config.removeElement(FullName.ofElement(name));
  }

  /** Removes the element, with its contents. */
  public boolean removeElement(SanitizerElementNamespace element) {
    return config.removeElement(FullName.ofElement(element));
  }

  /** Removes the HTML element of this name, and keeps its contents. */
  public boolean replaceElementWithChildren(String name) {
    return config.replaceElement(FullName.ofElement(name));
  }

  /** Removes the element, and keeps its contents. */
  public boolean replaceElementWithChildren(SanitizerElementNamespace element) {
    return config.replaceElement(FullName.ofElement(element));
  }

  /** Keeps the attribute of this name on all elements. */
  public boolean allowAttribute(String name) {
    return config.allowAttribute(FullName.ofAttribute(name));
  }

  /** Keeps the attribute on all elements. */
  public boolean allowAttribute(SanitizerAttributeNamespace attribute) {
    return config.allowAttribute(FullName.ofAttribute(attribute));
  }

  /** Removes the attribute of this name from all elements. */
  public boolean removeAttribute(String name) {
    return config.removeAttribute(FullName.ofAttribute(name));
  }

  /** Removes the attribute from all elements. */
  public boolean removeAttribute(SanitizerAttributeNamespace attribute) {
    return config.removeAttribute(FullName.ofAttribute(attribute));
  }

  /** Keeps the processing instructions with this target. */
  public boolean allowProcessingInstruction(String target) {
    return config.instructions.allow(FullName.ofInstruction(target));
  }

  /** As {@link #allowProcessingInstruction(String)}. */
  public boolean allowProcessingInstruction(SanitizerProcessingInstruction instruction) {
    return allowProcessingInstruction(instruction.getTarget());
  }

  /** Removes the processing instructions with this target. */
  public boolean removeProcessingInstruction(String target) {
    return config.instructions.forbid(FullName.ofInstruction(target));
  }

  /** As {@link #removeProcessingInstruction(String)}. */
  public boolean removeProcessingInstruction(SanitizerProcessingInstruction instruction) {
    return removeProcessingInstruction(instruction.getTarget());
  }

  /** Keeps or removes comments. */
  public boolean setComments(boolean allow) {
    boolean changes = config.comments != allow;
    config.comments = allow;
    return changes;
  }

  /** Keeps all {@code data-*} attributes, or only the listed ones. */
  public boolean setDataAttributes(boolean allow) {
    return config.setDataAttributes(allow);
  }

  /** Takes the elements and attributes that can run script off the list. */
  public boolean removeUnsafe() {
    boolean changed = false;
    for (FullName element : BuiltIn.UNSAFE_ELEMENTS) {
      changed |= config.removeElement(element);
    }
    for (FullName attribute : BuiltIn.UNSAFE_ATTRIBUTES) {
      changed |= config.removeAttribute(attribute);
    }
    return changed;
  }

  /** Whether markup may declare shadow roots, which it may if {@code <template>} is kept. */
  public boolean allowsShadowRoots() {
    return config.allows(FullName.ofElement("template"));
  }

  /**
   * Replaces the target's contents with what is safe and allowed of the markup, as script's {@code
   * target.setHTML(markup, {sanitizer})} does. It leaves a {@code <script>} as it is.
   *
   * @param target an element or a shadow root
   */
  public void setHTML(ParentNode target, String markup) {
    Element context = contextOf("setHTML", target);
    if (!context.getLocalName().equals("script")) {
      replaceContents(target, context, markup, true);
    }
  }

  /** As {@link #setHTML}, but keeps scripts and event handlers if the list allows them. */
  public void setHTMLUnsafe(ParentNode target, String markup) {
    replaceContents(target, contextOf("setHTMLUnsafe", target), markup, false);
  }

  /** Removes what is unsafe or not allowed from the contents of a node that is parsed already. */
  public void sanitize(ParentNode root) {
    new TreeFilter(config, true).filterContents(root);
  }

  /** As {@link #sanitize}, but keeps scripts and event handlers if the list allows them. */
  public void sanitizeUnsafe(ParentNode root) {
    new TreeFilter(config, false).filterContents(root);
  }

  private void replaceContents(ParentNode target, Element context, String markup, boolean safe) {
    // In the inert document nothing loads or runs before it has been checked.
    Document inert = Tree.ACCESS.inertDocument(Tree.document(target));
    DocumentFragment fragment =
        HtmlSupport.get().parseFragment(context, inert, markup, allowsShadowRoots());
    new TreeFilter(config, safe).filterContents(fragment);
    (Tree.is(target, "template") ? Tree.templateContent(context) : target)
        .replaceChildren(fragment);
  }

  private static Element contextOf(String operation, ParentNode target) {
    if (target instanceof ShadowRoot root) {
      return root.getHost();
    }
    if (target instanceof Element element) {
      return element;
    }
    throw new IllegalArgumentException(
        operation + ": takes an element or a shadow root, not " + target);
  }
}
