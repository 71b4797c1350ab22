package dev.pollard.html.css;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.internal.css.cascade.ComputedDeclarations;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import dev.pollard.html.internal.css.cascade.StyleScope;
import dev.pollard.html.internal.css.sheets.InlineStyle;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The styles of elements and documents, for Java. These work on any document: one with no window is
 * styled by its {@code <style>} elements and {@code style} attributes, in a viewport of 1024 by
 * 768.
 */
public final class Styles {
  private static final SparseField<Element, CSSStyleDeclaration> INLINE = new SparseField<>();
  private static final SparseField<Node, StyleSheetList> SHEETS = new SparseField<>();

  private Styles() {}

  /** The element's {@code style}: a live view of its attribute of that name. */
  public static CSSStyleDeclaration inline(Element element) {
    return INLINE.getOrCreate(element, owner -> new CSSStyleDeclaration(InlineStyle.of(owner)));
  }

  /**
   * What {@code getComputedStyle} gives: a live, read-only view of every property. It is empty
   * while the element is outside its document.
   */
  public static CSSStyleDeclaration computed(Element element) {
    return computed(element, null);
  }

  /**
   * The computed style of a pseudo-element such as {@code "::before"}, or with null the element's.
   */
  public static CSSStyleDeclaration computed(Element element, @Nullable String pseudoElement) {
    Objects.requireNonNull(element, "element");
    return new CSSStyleDeclaration(new ComputedDeclarations(element, pseudoElement));
  }

  /** The live {@code styleSheets} of a document or shadow root. */
  public static StyleSheetList sheets(Node root) {
    return SHEETS.getOrCreate(root, owner -> new StyleSheetList(scope("Styles.sheets", owner)));
  }

  /** The sheet of a {@code <style>} or {@code <link>}, or null if the element has none. */
  public static @Nullable CSSStyleSheet sheetOf(Element element) {
    return CSSStyleSheet.of(
        SheetOwner.canOwnSheet(element) ? SheetOwner.of(element).sheet() : null);
  }

  /** The {@code adoptedStyleSheets} of a document or shadow root, as they are now. */
  public static List<CSSStyleSheet> adoptedSheets(Node root) {
    return scope("Styles.adoptedSheets", root).adopted().stream()
        .map(CSSStyleSheet::front)
        .toList();
  }

  /**
   * Sets the {@code adoptedStyleSheets} of a document or shadow root, which follow its own in the
   * cascade.
   *
   * @throws DOMException a {@code NotAllowedError} for a sheet that was not constructed, or was
   *     constructed by another document's script
   */
  public static void adoptSheets(Node root, List<CSSStyleSheet> sheets) {
    scope("Styles.adoptSheets", root).adopt(sheets.stream().map(CSSStyleSheet::sheet).toList());
  }

  private static StyleScope scope(String operation, Node root) {
    if (!(root instanceof Document || root instanceof ShadowRoot)) {
      throw new IllegalArgumentException(
          operation + ": " + root.getNodeName() + " is neither a document nor a shadow root");
    }
    return StyleScope.of(root);
  }
}
