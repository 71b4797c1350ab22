package dev.pollard.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A <a href="https://w3c.github.io/uievents-key/#keys-modifier">modifier key</a>. */
enum Modifier {
  ALT("Alt", EventModifierInit::getAltKey),
  ALT_GRAPH("AltGraph", EventModifierInit::getModifierAltGraph),
  CAPS_LOCK("CapsLock", EventModifierInit::getModifierCapsLock),
  CONTROL("Control", EventModifierInit::getCtrlKey),
  FN("Fn", EventModifierInit::getModifierFn),
  FN_LOCK("FnLock", EventModifierInit::getModifierFnLock),
  HYPER("Hyper", EventModifierInit::getModifierHyper),
  META("Meta", EventModifierInit::getMetaKey),
  NUM_LOCK("NumLock", EventModifierInit::getModifierNumLock),
  SCROLL_LOCK("ScrollLock", EventModifierInit::getModifierScrollLock),
  SHIFT("Shift", EventModifierInit::getShiftKey),
  SUPER("Super", EventModifierInit::getModifierSuper),
  SYMBOL("Symbol", EventModifierInit::getModifierSymbol),
  SYMBOL_LOCK("SymbolLock", EventModifierInit::getModifierSymbolLock);

  private static final List<Modifier> ALL = List.of(values());

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a getter holds no state.
  private final Predicate<EventModifierInit> isSet;

  Modifier(String key, Predicate<EventModifierInit> isSet) {
    this.key = key;
    this.isSet = isSet;
  }

  static Set<Modifier> of(EventModifierInit init) {
    Set<Modifier> active = EnumSet.noneOf(Modifier.class);
    for (Modifier modifier : ALL) {
      if (modifier.isSet.test(init)) {
        active.add(modifier);
      }
    }
    return active;
  }

  static Set<Modifier> of(boolean ctrl, boolean alt, boolean shift, boolean meta) {
    return of(
        EventModifierInit.builder()
            .ctrlKey(ctrl)
            .altKey(alt)
            .shiftKey(shift)
            .metaKey(meta)
            .build());
  }

  static boolean isIn(Set<Modifier> active, String key) {
    return active.stream().anyMatch(modifier -> modifier.key.equals(key));
  }
}
