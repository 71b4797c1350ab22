package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Descriptors;
import dev.pollard.html.internal.css.values.ParsedText;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule that holds declarations: a keyframe, an at-rule such as {@code @font-face}, or those that
 * follow a nested rule.
 */
public class DeclarationsRule extends Rule {
  private final @Nullable AtRule atRule;
  final String unparsed;
  private String name;

  // Threads may race to parse a default rule. The block is complete when it is published.
  private volatile @Nullable DeclarationBlock block;

  DeclarationsRule(RuleList home, @Nullable AtRule atRule, String name, String declarations) {
    super(home);
    this.atRule = atRule;
    this.name = name;
    this.unparsed = declarations;
  }

  public final @Nullable AtRule atRule() {
    return atRule;
  }

  /** A keyframe's offsets, or what follows the keyword of an at-rule. */
  public final String name() {
    return name;
  }

  /** What comes before the braces: nothing for nested declarations, which have none. */
  public String prelude() {
    return atRule == null ? name : (atRule.keyword() + " " + name).strip();
  }

  final void setName(String name) {
    this.name = name;
    changed();
  }

  /** Sets the selector of {@code @page}, unless the text is invalid. */
  public final void setPageSelector(String text) {
    String selector = RuleParser.pageSelector(TokenStream.trim(Tokenizer.tokenize(text)));
    if (selector != null) {
      setName(selector);
    }
  }

  final boolean holdsDescriptors() {
    return atRule != null && atRule != AtRule.PAGE;
  }

  /**
   * Replaces the declarations. A block is never changed in place, since computed styles share it.
   */
  final void setBlock(DeclarationBlock edited) {
    block = restricted(edited);
    edited.names().forEach(home.sheet()::noteText);
    changed();
  }

  /** The declarations. Most rules of a sheet match nothing, so these are parsed on first use. */
  public final DeclarationBlock block() {
    DeclarationBlock parsed = block;
    if (parsed == null) {
      if (holdsDescriptors()) {
        parsed = Descriptors.parse(unparsed);
      } else {
        parsed = restricted(ParsedText.block(unparsed, source().quirks()));
      }
      block = parsed;
    }
    return parsed;
  }

  /** A keyframe has no important declarations, and none that would steer its own animation. */
  private DeclarationBlock restricted(DeclarationBlock all) {
    if (!(home.owner() instanceof KeyframesRule)) {
      return all;
    }
    DeclarationBlock allowed = new DeclarationBlock();
    allowed.append(
        all.all().stream()
            .filter(
                declaration ->
                    !declaration.important()
                        && (!declaration.name().startsWith("animation-")
                            || Set.of("animation-timing-function", "animation-composition")
                                .contains(declaration.name())))
            .toList());
    return allowed;
  }

  @Override
  public String toString() {
    String declarations = block().toString();
    return prelude().isEmpty()
        ? declarations
        : prelude() + " { " + declarations + (declarations.isEmpty() ? "}" : " }");
  }

  @Override
  Rule copyFor(RuleList list) {
    return new DeclarationsRule(list, atRule, name, unparsed);
  }
}
