package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.CommandEvent;
import dev.pollard.html.elements.CommandEventInit;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.reflect.Keywords;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a button's {@code commandfor} and {@code popovertarget} attributes do when it is clicked.
 */
public final class ButtonCommands {
  private static final Keywords BUILT_IN =
      new Keywords(
          List.of(
              "toggle-popover",
              "show-popover",
              "hide-popover",
              "close",
              "request-close",
              "show-modal"),
          null,
          null,
          null);

  private ButtonCommands() {}

  /**
   * The button's command: a built-in one, one that starts with two hyphens, or the empty string.
   */
  public static String getCommand(Element button) {
    String command = Reflect.getString(button, "command");
    return command.startsWith("--") ? command : Reflect.getKeyword(button, "command", BUILT_IN);
  }

  /** Call for a click on an enabled button that neither submits nor resets a form. */
  public static void activate(Element button, Event click) {
    Element target = Tree.is(button, "button") ? Reflect.getElement(button, "commandfor") : null;
    if (target != null) {
      run(button, target, getCommand(button));
      return;
    }
    Element popover = Reflect.getElement(button, "popovertarget");
    if (popover != null && !isClickInside(popover, button, click)) {
      String action = Ascii.toLower(Reflect.getString(button, "popovertargetaction"));
      boolean show =
          action.equals("show") || (!action.equals("hide") && !Popovers.isShowing(popover));
      Popovers.trySet(popover, show, button);
    }
  }

  /** The element that a button controls, or null. */
  static @Nullable Element targetOf(Element button) {
    Element commanded = Reflect.getElement(button, "commandfor");
    return commanded != null ? commanded : Reflect.getElement(button, "popovertarget");
  }

  private static boolean isClickInside(Element popover, Element button, Event click) {
    return popover != button
        && button.contains(popover)
        && click.getTarget() instanceof Node clicked
        && popover.contains(clicked);
  }

  private static void run(Element button, Element target, String command) {
    boolean applies =
        command.startsWith("--")
            || (command.endsWith("-popover")
                ? target instanceof HTMLElement
                : Tree.is(target, "dialog") && !command.isEmpty());
    CommandEventInit init =
        CommandEventInit.builder().cancelable(true).command(command).source(button).build();
    if (!applies
        || !Events.fire(target, new CommandEvent("command", init))
        || !target.isConnected()) {
      return;
    }
    String value = Tree.attribute(button, "value");
    switch (command) {
      case "toggle-popover" -> Popovers.trySet(target, !Popovers.isShowing(target), button);
      case "show-popover" -> Popovers.trySet(target, true, button);
      case "hide-popover" -> Popovers.trySet(target, false, button);
      case "close" -> DialogState.of(target).close(value, button);
      case "request-close" -> DialogState.of(target).requestClose(value, button);
      case "show-modal" -> {
        if (!Tree.hasAttribute(target, "open") && !Popovers.isShowing(target)) {
          DialogState.of(target).showModal(button);
        }
      }
      default -> {} // The event is all that a page's own command does.
    }
  }
}
