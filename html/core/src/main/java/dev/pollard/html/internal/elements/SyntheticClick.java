package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.PointerEvent;
import dev.pollard.events.PointerEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.forms.Disabled;
import dev.pollard.webidl.internal.SparseField;

/** The <a href="https://html.spec.whatwg.org/#dom-click">click that a program makes</a>. */
public final class SyntheticClick {
  private static final SparseField<Element, Boolean> IN_PROGRESS = new SparseField<>();

  private SyntheticClick() {}

  public static void click(Element element) {
    if (IN_PROGRESS.get(element) != null || Disabled.isDisabledControl(element)) {
      return;
    }
    Page.passUserTime(element);
    IN_PROGRESS.set(element, true);
    try {
      element.dispatchEvent(newEvent(element));
    } finally {
      IN_PROGRESS.set(element, null);
    }
  }

  /** The trusted click that a browser makes for a key, or passes on from a label. */
  public static void clickForUser(Element element) {
    if (!Disabled.isDisabledControl(element)) {
      Events.fire(element, newEvent(element));
    }
  }

  private static Event newEvent(Element element) {
    DocumentState state = Tree.state(element);
    PointerEventInit init =
        PointerEventInit.builder()
            .bubbles(true)
            .cancelable(true)
            .composed(true)
            .view(state.window)
            .pointerId(-1)
            .build();
    Event click = new PointerEvent("click", init);
    if (state.global != null) {
      Events.stamp(click, state.global);
    }
    return click;
  }
}
