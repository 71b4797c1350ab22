package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.Disabled;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.microsyntax.Numbers;
import org.jspecify.annotations.Nullable;

/** Moves the thumb of a range input to the mouse. {@code change} waits until it is let go. */
final class Slider {
  private static final double THUMB_WIDTH = 16;

  private Slider() {}

  /** The element as a range that can be moved, or null. */
  static @Nullable HTMLInputElement of(Element element) {
    return element instanceof HTMLInputElement input
            && Inputs.is(input, InputType.RANGE)
            && !Disabled.isDisabled(input)
        ? input
        : null;
  }

  /** The thumb's middle follows x, which is in the coordinates of the box. */
  static void slide(HTMLInputElement range, Rect box, double x) {
    double share = (x - box.x() - THUMB_WIDTH / 2) / Math.max(1, box.width() - THUMB_WIDTH);
    double min = Numbers.parseFloat(range.getAttribute("min")).orElse(0);
    double max = Numbers.parseFloat(range.getAttribute("max")).orElse(100);
    String old = range.getValue();
    UserEdits.begin(range);
    range.setValue(Double.toString(min + (max - min) * Math.max(0, Math.min(1, share))));
    if (!range.getValue().equals(old)) {
      Events.fire(range, "input", Events.BUBBLES_COMPOSED);
    }
  }
}
