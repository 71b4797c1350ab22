package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.html.custom.ElementInternals;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The <a href="https://html.spec.whatwg.org/#custom-state-pseudo-class">states</a> that {@code
 * :state()} matches.
 */
public final class CustomStateSet extends PlatformObject {
  private static final SparseField<Element, CustomStateSet> STATES = new SparseField<>();

  private final Set<String> states = new LinkedHashSet<>();

  private CustomStateSet() {}

  public static CustomStateSet of(Element element) {
    return STATES.getOrCreate(element, unused -> new CustomStateSet());
  }

  public static CustomStateSet getStates(ElementInternals internals) {
    return of(Internals.targetOf(internals));
  }

  public static boolean has(Element element, String state) {
    CustomStateSet set = STATES.get(element);
    return set != null && set.states.contains(state);
  }

  public Set<String> asSet() {
    return states;
  }
}
