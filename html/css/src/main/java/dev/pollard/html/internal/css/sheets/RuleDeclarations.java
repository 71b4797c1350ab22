package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.DeclarationBlock;

/** The declarations of a rule. The cascade reads them afresh each time, so it need not be told. */
public record RuleDeclarations(@Override DeclarationsRule rule) implements Declarations {
  @Override
  public DeclarationBlock block() {
    return rule.block();
  }

  @Override
  public boolean quirks() {
    return rule.source().quirks();
  }

  @Override
  public void edit(String operation, Edit change) {
    change.applyTo(block());
  }
}
