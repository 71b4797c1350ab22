package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Property;
import dev.pollard.html.internal.css.values.PropertyTable;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Pairs properties such as {@code margin-inline-start} with physical ones, for horizontal text. */
final class LogicalProperties {
  /** The counterparts of a property when text runs left to right, and right to left. */
  private record Counterparts(Longhand inLtr, Longhand inRtl) {
    Longhand in(ComputedStyle style) {
      return inLtr != inRtl && style.isRightToLeft() ? inRtl : inLtr;
    }
  }

  private static final IdentityHashMap<Longhand, Counterparts> PHYSICAL = new IdentityHashMap<>();
  private static final IdentityHashMap<Longhand, Counterparts> LOGICAL = new IdentityHashMap<>();

  static {
    for (Longhand longhand : PropertyTable.longhands()) {
      String name = longhand.name();
      if (!longhand.physicalName(false).equals(name)) {
        Longhand inLtr = PropertyTable.longhand(longhand.physicalName(false));
        Longhand inRtl = PropertyTable.longhand(longhand.physicalName(true));
        PHYSICAL.put(longhand, new Counterparts(inLtr, inRtl));
        Counterparts both = new Counterparts(longhand, longhand);
        LOGICAL.merge(inLtr, both, (old, unused) -> new Counterparts(longhand, old.inRtl));
        LOGICAL.merge(inRtl, both, (old, unused) -> new Counterparts(old.inLtr, longhand));
      }
    }
  }

  private LogicalProperties() {}

  /**
   * The name of the logical property that also sets this physical one, or null if there is none.
   */
  static @Nullable String logicalFor(Longhand longhand, ComputedStyle style) {
    Counterparts logical = LOGICAL.get(longhand);
    return logical == null ? null : logical.in(style).name();
  }

  /** The physical property that this one stands for, which may be itself. */
  static Longhand physicalFor(Longhand longhand, ComputedStyle style) {
    Counterparts physical = PHYSICAL.get(longhand);
    return physical == null ? longhand : physical.in(style);
  }

  /** The name of the property that sets the same side in left-to-right text, or null. */
  static @Nullable String counterpartInLtr(String name) {
    Property property = PropertyTable.find(name);
    Counterparts other =
        property instanceof Longhand longhand
            ? LOGICAL.getOrDefault(longhand, PHYSICAL.get(longhand))
            : null;
    return other == null ? null : other.inLtr.name();
  }
}
