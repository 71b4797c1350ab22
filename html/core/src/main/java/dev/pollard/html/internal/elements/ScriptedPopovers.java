package dev.pollard.html.internal.elements;

import dev.pollard.html.elements.HTMLElement;
import java.util.Objects;

/** The methods of a popover that take options, which only script has. */
public final class ScriptedPopovers {

  private ScriptedPopovers() {}

  public static void showPopover(HTMLElement popover, ShowPopoverOptions options) {
    Popovers.set("showPopover", popover, true, options.getSource());
  }

  public static boolean togglePopover(HTMLElement popover, boolean force) {
    return popover.togglePopover(force);
  }

  public static boolean togglePopover(HTMLElement popover, TogglePopoverOptions options) {
    boolean show = Objects.requireNonNullElse(options.getForce(), !Popovers.isShowing(popover));
    Popovers.set("togglePopover", popover, show, options.getSource());
    return Popovers.isShowing(popover);
  }
}
