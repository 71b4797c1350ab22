package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.DeclarationBlock;
import org.jspecify.annotations.Nullable;

/**
 * A rule that holds declarations: a keyframe, {@code @font-face}, {@code @property}, or those that
 * follow a nested rule.
 */
public class DeclarationsRule extends Rule {
  private String prelude;
  private final String unparsed;

  // Threads may race to parse a default rule. The block is complete when it is published.
  private volatile @Nullable DeclarationBlock block;

  DeclarationsRule(RuleList home, String prelude, String declarations) {
    super(home);
    this.prelude = prelude;
    this.unparsed = declarations;
  }

  /** What comes before the braces: nothing for nested declarations, which have none. */
  public String prelude() {
    return prelude;
  }

  final void setPrelude(String prelude) {
    this.prelude = prelude;
    changed();
  }

  /**
   * Replaces the declarations. A block is never changed in place, since computed styles share it.
   */
  final void setBlock(DeclarationBlock edited) {
    block = edited;
    changed();
  }

  /** The declarations. Most rules of a sheet match nothing, so these are parsed on first use. */
  public final DeclarationBlock block() {
    DeclarationBlock parsed = block;
    if (parsed == null) {
      parsed =
          prelude.startsWith("@")
              ? DeclarationBlock.parseDescriptors(unparsed)
              : DeclarationBlock.parse(unparsed, source().quirks());
      block = parsed;
    }
    return parsed;
  }

  @Override
  public String toString() {
    String declarations = block().toString();
    return prelude().isEmpty()
        ? declarations
        : prelude() + " { " + declarations + (declarations.isEmpty() ? "}" : " }");
  }
}
