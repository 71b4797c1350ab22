package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.Device;

/** {@code @layer} with rules. Its prelude is the layer's name, if it has one. */
public final class LayerBlockRule extends GroupRule {
  private final String name;

  LayerBlockRule(RuleList home, String name) {
    super(home, "layer");
    this.name = name;
  }

  @Override
  public String prelude() {
    return name;
  }

  @Override
  public boolean applies(Device device) {
    return true;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new LayerBlockRule(list, name);
  }
}
