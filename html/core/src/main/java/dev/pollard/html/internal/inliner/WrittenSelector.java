package dev.pollard.html.internal.inliner;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.InvalidSelectorException;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One selector of a rule's list.
 *
 * @param exact matches what the selector matches now; null if Pollard does not understand it
 * @param possible matches what it might, whatever the reader hovers over, visits or types
 * @param fixed whether it depends on the markup alone
 */
record WrittenSelector(
    String text,
    @Nullable ComplexSelector exact,
    @Nullable ComplexSelector possible,
    boolean fixed) {
  private static final Set<String> STRUCTURAL =
      Set.copyOf(
          Ascii.split(
              "any-link dir empty first-child first-of-type has is lang last-child last-of-type"
                  + " link not nth-child nth-last-child nth-last-of-type nth-of-type only-child"
                  + " only-of-type root scope where"));

  static WrittenSelector of(List<Token> tokens, @Nullable SelectorList parent) {
    String text = CssText.source(tokens);
    SelectorList parsed = parse(tokens, parent);
    ComplexSelector exact = parsed == null ? null : parsed.members().get(0);
    if (exact == null || !exact.pseudoElements().isEmpty()) {
      return new WrittenSelector(text, null, null, false);
    }
    StringBuilder relaxed = new StringBuilder();
    boolean fixed = true;
    for (TokenStream in = new TokenStream(tokens); !in.atEnd(); ) {
      boolean pseudo = in.skipDelim(':');
      Token token = in.next();
      boolean varies = pseudo && dependsOnState(token);
      relaxed.append(varies ? ":where(*)" : (pseudo ? ":" : "") + token.text());
      fixed &= !varies;
    }
    SelectorList possible = fixed ? parsed : parse(Tokenizer.tokenize(relaxed.toString()), parent);
    return new WrittenSelector(
        text, exact, possible == null ? exact : possible.members().get(0), fixed);
  }

  static @Nullable SelectorList parse(List<Token> tokens, @Nullable SelectorList parent) {
    try {
      return new SelectorParser(Map.of(), parent, SelectorParser.DEFAULT_MAX_DEPTH).parse(tokens);
    } catch (InvalidSelectorException e) {
      return null;
    }
  }

  private static boolean dependsOnState(Token pseudoClass) {
    if (!STRUCTURAL.contains(pseudoClass.lowerValue())
        || pseudoClass.depth() > SelectorParser.DEFAULT_MAX_DEPTH) {
      return true;
    }
    for (TokenStream in = new TokenStream(pseudoClass.children()); !in.atEnd(); ) {
      boolean pseudo = in.skipDelim(':');
      Token token = in.next();
      if (pseudo && dependsOnState(token)) {
        return true;
      }
    }
    return false;
  }
}
