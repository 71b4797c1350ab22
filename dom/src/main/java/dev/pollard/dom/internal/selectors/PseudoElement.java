package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.css.CssText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pseudo-element with the pseudo-classes that follow it. */
public final class PseudoElement {
  private final String name;
  private final String arguments;
  private final List<String> parts;
  private final @Nullable Compound slotted;
  private final Compound states;

  PseudoElement(
      String name,
      String arguments,
      List<String> parts,
      @Nullable Compound slotted,
      Compound states) {
    this.name = name;
    this.arguments = arguments;
    this.parts = parts;
    this.slotted = slotted;
    this.states = states;
  }

  /** The name in lower case, without colons or arguments. */
  public String name() {
    return name;
  }

  /** The names in {@code ::part()}. */
  public List<String> parts() {
    return parts;
  }

  /**
   * Whether the argument of {@code ::slotted()} and the pseudo-classes match the element that this
   * stands for or belongs to.
   */
  public boolean accepts(Element element, MatchContext context) {
    MatchContext outside = context.outside();
    return (slotted == null || slotted.matches(element, outside))
        && states.matches(element, outside);
  }

  int specificity() {
    int own = Specificity.add(Specificity.TYPE, states.specificity());
    return slotted == null ? own : Specificity.add(own, slotted.specificity());
  }

  @Override
  public String toString() {
    return "::" + CssText.identifier(name) + arguments + states.serialize("");
  }

  void describe(Dependencies into) {
    if (slotted != null) {
      slotted.describe(into, Reach.SELF);
    }
    states.describe(into, Reach.SELF);
  }
}
