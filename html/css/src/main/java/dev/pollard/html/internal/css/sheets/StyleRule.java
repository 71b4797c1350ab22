package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.SelectorList;

/** Selectors with their declarations and nested rules. */
public final class StyleRule extends DeclarationsRule {
  private final RuleList children;
  private SelectorList selectors;

  StyleRule(RuleList home, SelectorList selectors, String declarations) {
    super(home, null, "", declarations);
    this.selectors = selectors;
    children = new RuleList(home.sheet(), this);
  }

  public SelectorList selectors() {
    return selectors;
  }

  public RuleList children() {
    return children;
  }

  @Override
  public String prelude() {
    return selectors.toString();
  }

  /** Does nothing if the text is invalid. */
  public void setSelectors(String text) {
    SelectorList parsed = RuleParser.selectors(Tokenizer.tokenize(text), home);
    if (parsed != null) {
      selectors = parsed;
      reparseNested(children);
      changed();
    }
  }

  /** Nested selectors have those of their parent compiled into them. */
  private static void reparseNested(RuleList rules) {
    for (Rule rule : rules.all()) {
      if (rule instanceof StyleRule nested) {
        nested.setSelectors(nested.prelude());
      } else if (rule instanceof GroupRule group) {
        reparseNested(group.children());
      }
    }
  }

  @Override
  public String toString() {
    return children.all().isEmpty()
        ? super.toString()
        : prelude() + " " + children.inBraces(block().toString());
  }

  @Override
  Rule copyFor(RuleList list) {
    return new StyleRule(list, selectors, unparsed);
  }
}
