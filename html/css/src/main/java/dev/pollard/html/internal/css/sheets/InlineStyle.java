package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/**
 * The declarations of an element's {@code style} attribute. The attribute is the truth: it is
 * parsed again whenever it differs from what was last seen, so setting attributes needs no hook.
 */
public final class InlineStyle implements Declarations {
  private static final SparseField<Element, InlineStyle> OF_ELEMENT = new SparseField<>();

  private final Element element;
  private String text = "";
  private DeclarationBlock block = new DeclarationBlock();

  private InlineStyle(Element element) {
    this.element = element;
  }

  public static InlineStyle of(Element element) {
    return OF_ELEMENT.getOrCreate(element, InlineStyle::new);
  }

  /** The declarations in the text, taken from the element if it has parsed that very text. */
  public static DeclarationBlock snapshot(Element element, String attribute) {
    InlineStyle style = OF_ELEMENT.get(element);
    return (style != null && style.text.equals(attribute))
        ? style.block.copy()
        : new InlineStyle(element).block();
  }

  @Override
  public DeclarationBlock block() {
    String current = Objects.requireNonNullElse(Tree.attribute(element, "style"), "");
    if (!current.equals(text)) {
      text = current;
      block = DeclarationBlock.parse(current, quirks());
    }
    return block;
  }

  @Override
  public boolean quirks() {
    return Tree.state(element).mode == DocumentState.Mode.QUIRKS;
  }

  @Override
  public void edit(String operation, Edit change) {
    if (apply(change)) {
      write(block.toString());
    }
  }

  @Override
  public void editKeepingUnknown(String operation, String property, Edit change) {
    UnknownDeclarations unknown =
        new UnknownDeclarations(
            Objects.requireNonNullElse(Tree.attribute(element, "style"), ""), quirks());
    boolean removes = operation.equals("removeProperty") && unknown.has(property);
    if (apply(change) || removes) {
      write(unknown.around(block, property));
    }
  }

  private boolean apply(Edit change) {
    DeclarationBlock current = block();
    AnimationHints.Listener window =
        AnimationHints.occurIn(text) ? AnimationHints.listenerOf(element) : null;
    if (window != null) {
      window.expectTransition(element);
    }
    return change.applyTo(current);
  }

  private void write(String edited) {
    text = edited;
    element.setAttributeNS(null, "style", text);
    AnimationHints.Listener window =
        AnimationHints.occurIn(text) ? AnimationHints.listenerOf(element) : null;
    if (window != null) {
      window.expectAnimations();
    }
  }
}
