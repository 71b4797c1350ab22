package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.html.internal.css.values.Device;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-cascade-6/#scope-atrule">{@code @scope}</a>, whose rules
 * apply from a root down to some limits.
 */
public final class ScopeRule extends GroupRule {
  private final @Nullable SelectorList start;
  private final @Nullable SelectorList end;

  private ScopeRule(RuleList home, @Nullable SelectorList start, @Nullable SelectorList end) {
    super(home, "scope");
    this.start = start;
    this.end = end;
  }

  /** The rule with this prelude, or null if it is invalid. */
  static @Nullable ScopeRule parse(RuleList home, List<Token> prelude) {
    TokenStream in = new TokenStream(TokenStream.withoutWhitespace(prelude));
    boolean hasStart = in.peek().is(TokenType.PARENTHESES);
    SelectorList start = hasStart ? RuleParser.selectors(in.next().children(), home) : null;
    boolean hasEnd = in.skipIdent("to");
    SelectorList end =
        hasEnd && in.peek().is(TokenType.PARENTHESES)
            ? RuleParser.scopedSelectors(in.next().children(), home)
            : null;
    return in.atEnd() && hasStart == (start != null) && hasEnd == (end != null)
        ? new ScopeRule(home, start, end)
        : null;
  }

  /** The selectors of the roots, or null if the root is the parent of the sheet's element. */
  public @Nullable SelectorList start() {
    return start;
  }

  public @Nullable SelectorList end() {
    return end;
  }

  @Override
  public String prelude() {
    return ((start == null ? "" : "(" + start + ")") + (end == null ? "" : " to (" + end + ")"))
        .strip();
  }

  @Override
  public boolean applies(Device device) {
    return true;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new ScopeRule(list, start, end);
  }
}
