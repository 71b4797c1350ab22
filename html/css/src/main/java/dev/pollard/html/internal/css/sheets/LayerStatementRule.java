package dev.pollard.html.internal.css.sheets;

import java.util.List;

/** {@code @layer a, b;}, which only puts layers in order. */
public final class LayerStatementRule extends Rule {
  private final List<String> names;

  LayerStatementRule(RuleList home, List<String> names) {
    super(home);
    this.names = List.copyOf(names);
  }

  public List<String> names() {
    return names;
  }

  @Override
  Stage stage() {
    return Stage.LAYERS;
  }

  @Override
  public String toString() {
    return "@layer " + String.join(", ", names) + ";";
  }

  @Override
  Rule copyFor(RuleList list) {
    return new LayerStatementRule(list, names);
  }
}
