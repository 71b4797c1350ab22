package dev.pollard.html.css;

import dev.pollard.html.internal.css.cascade.StyleScope;

/** The live list of a tree's {@code <style>} and linked sheets, in tree order. */
public final class StyleSheetList extends IndexedList<CSSStyleSheet> {
  private final StyleScope scope;

  StyleSheetList(StyleScope scope) {
    this.scope = scope;
  }

  @Override
  public int getLength() {
    return scope.sheets().size();
  }

  @Override
  CSSStyleSheet get(int index) {
    return CSSStyleSheet.front(scope.sheets().get(index));
  }
}
