package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.forms.Disabled;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.Options;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.layout.Layouts;
import java.util.Set;

/** What the arrows, Home, End and the page keys do where there is no text to edit. */
final class MovingKeys {
  private static final int LINE_PIXELS = 40;

  /** The part of the viewport that a page key scrolls by. */
  private static final double PAGE_SHARE = 0.875;

  private static final double ALL_THE_WAY = 1e9;

  private MovingKeys() {}

  static void onKeyDown(Element target, Key key) {
    if (!(target instanceof HTMLSelectElement || target instanceof HTMLInputElement)) {
      scroll(target, key);
    } else if (!Disabled.isDisabled(target) && key.name().startsWith("Arrow")) {
      step(target, key);
    } else if (!Disabled.isDisabled(target) && Set.of("Home", "End").contains(key.name())) {
      jump(target, key.name().equals("End"));
    }
  }

  private static void step(Element target, Key key) {
    boolean vertical = key.name().equals("ArrowUp") || key.name().equals("ArrowDown");
    boolean onwards = key.name().equals("ArrowDown") || key.name().equals("ArrowRight");
    if (target instanceof HTMLSelectElement select) {
      Choosing.stepThrough(select, onwards);
    } else if (target instanceof HTMLInputElement input) {
      InputType type = Inputs.typeOf(input);
      if (type == InputType.RADIO) {
        Choosing.stepThroughGroup(input, onwards);
      } else if (type == InputType.RANGE || (type == InputType.NUMBER && !input.getReadOnly())) {
        Filling.step(input, onwards == vertical ? -1 : 1);
      }
    }
  }

  private static void jump(Element target, boolean toEnd) {
    if (target instanceof HTMLSelectElement select) {
      Options.of(select)
          .filter(option -> !Options.isDisabled(option))
          .reduce((earlier, later) -> toEnd ? later : earlier)
          .ifPresent(Choosing::chooseOnly);
    } else if (target instanceof HTMLInputElement input && Inputs.is(input, InputType.RANGE)) {
      // A range brings any value within its bounds.
      Filling.fill(input, toEnd ? "1e300" : "-1e300");
    }
  }

  private static void scroll(Element target, Key key) {
    Page page = Page.of(target);
    if (page == null || key.holds("Alt") || !key.name().matches("Arrow.*|Page.*|Home|End")) {
      return;
    }
    double distance =
        key.name().startsWith("Arrow")
            ? LINE_PIXELS
            : key.name().startsWith("Page")
                ? Math.floor(page.window().getViewport().getHeight() * PAGE_SHARE)
                : ALL_THE_WAY;
    double signed = key.name().matches(".*(Up|Left)|Home") ? -distance : distance;
    boolean sideways = key.name().matches(".*(Left|Right)");
    Layouts.engine()
        .ifPresent(
            engine -> engine.scrollAround(target, sideways ? signed : 0, sideways ? 0 : signed));
  }
}
