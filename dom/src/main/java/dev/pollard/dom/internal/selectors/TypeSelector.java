package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** {@code li}, {@code svg|a} or {@code *}. */
final class TypeSelector extends SimpleSelector {
  private final NamespacePrefix prefix;
  private final @Nullable String name;
  private final @Nullable String lowerName;

  /** A null name stands for any. */
  TypeSelector(NamespacePrefix prefix, @Nullable String name) {
    this.prefix = prefix;
    this.name = name == null ? null : name.intern();
    this.lowerName = name == null ? null : Ascii.toLower(name).intern();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Names are interned.
  boolean matches(Element element, MatchContext context) {
    String actual = element.getLocalName();
    if (name != null && actual != lowerName && actual != name) {
      return false;
    }
    if (name != lowerName && (actual == lowerName) != context.foldsCase(element)) {
      return false;
    }
    return prefix.uri() == null || prefix.accepts(element.getNamespaceURI());
  }

  @Nullable String lowerName() {
    return lowerName;
  }

  /** Whether this is a bare {@code *}, which is not written next to other selectors. */
  boolean isImplied() {
    return name == null && prefix.text().isEmpty();
  }

  @Override
  int specificity() {
    return name == null ? 0 : Specificity.TYPE;
  }

  @Override
  public String toString() {
    return prefix.text() + (name == null ? "*" : CssText.identifier(name));
  }
}
