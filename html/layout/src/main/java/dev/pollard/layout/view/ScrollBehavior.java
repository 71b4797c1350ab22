package dev.pollard.layout.view;

import dev.pollard.layout.box.Box;
import java.util.Locale;

/** Whether a scroll is animated. */
public enum ScrollBehavior {
  /** As the style of the box says. */
  AUTO,
  INSTANT,
  SMOOTH;

  public static ScrollBehavior of(String keyword) {
    return valueOf(keyword.toUpperCase(Locale.ROOT));
  }

  boolean animates(Box box) {
    return this == AUTO
        ? Scrolling.styleOf(box).computed.value("scroll-behavior").equals("smooth")
        : this == SMOOTH;
  }
}
