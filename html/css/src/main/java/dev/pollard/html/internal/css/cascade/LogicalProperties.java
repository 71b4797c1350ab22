package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Longhand;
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
      if (!physical(name, false).equals(name)) {
        Longhand inLtr = PropertyTable.longhand(physical(name, false));
        Longhand inRtl = PropertyTable.longhand(physical(name, true));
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

  private static String physical(String name, boolean rtl) {
    String start = rtl ? "right" : "left";
    String end = rtl ? "left" : "right";
    return name.replace("inset-", "")
        .replace("inline-size", "width")
        .replace("block-size", "height")
        .replace("block-start", "top")
        .replace("block-end", "bottom")
        .replace("inline-start", start)
        .replace("inline-end", end)
        .replace("border-start-", "border-top-")
        .replace("border-end-", "border-bottom-")
        .replace("-start-radius", "-" + start + "-radius")
        .replace("-end-radius", "-" + end + "-radius");
  }
}
