package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Descriptors;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/** The declarations of a rule. */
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
    DeclarationBlock edited = block().copy();
    if (change.applyTo(edited)) {
      rule.setBlock(edited);
    }
  }

  @Override
  public List<Declaration> parse(String property, String value) {
    return rule.holdsDescriptors()
        ? Descriptors.declare(Ascii.toLower(property), value)
        : Declarations.super.parse(property, value);
  }
}
