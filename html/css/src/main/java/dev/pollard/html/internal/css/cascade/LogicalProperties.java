package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs properties such as {@code margin-inline-start} with physical ones, for horizontal text. */
final class LogicalProperties {
  private static final Map<String, String> LOGICAL_IN_LTR = new HashMap<>();
  private static final Map<String, String> LOGICAL_IN_RTL = new HashMap<>();

  static {
    for (Longhand longhand : PropertyTable.longhands()) {
      String name = longhand.name();
      if (!physical(name, false).equals(name)) {
        LOGICAL_IN_LTR.put(physical(name, false), name);
        LOGICAL_IN_RTL.put(physical(name, true), name);
      }
    }
  }

  private LogicalProperties() {}

  /** The logical property that also sets this physical one, or null if there is none. */
  static @Nullable String logicalFor(String name, ElementStyle style) {
    String logical = LOGICAL_IN_LTR.get(name);
    return logical != null && !logical.equals(LOGICAL_IN_RTL.get(name)) && isRtl(style)
        ? LOGICAL_IN_RTL.get(name)
        : logical;
  }

  /** The physical property that this one stands for, which may be itself. */
  static String physicalFor(String name, ElementStyle style) {
    return physical(name, false).equals(name) ? name : physical(name, isRtl(style));
  }

  private static boolean isRtl(ElementStyle style) {
    return style.value("direction").equals("rtl");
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
