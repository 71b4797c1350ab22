package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.internal.browsing.ElementTasks;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.reflect.Keywords;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#the-popover-attribute">popovers</a> that a document
 * shows.
 */
public final class Popovers implements TreeObserver {
  private static final SparseField<Document, Popovers> OF_DOCUMENT = new SparseField<>();
  private static final SparseField<Element, Showing> SHOWING = new SparseField<>();
  private static final Toggles TOGGLES = new Toggles();
  private static final Keywords MODES =
      new Keywords(List.of("auto", "hint", "manual"), null, "manual", "auto");

  private static final class Showing {
    private final String mode;
    private @Nullable Element focusedBefore;
    private boolean hiding;

    Showing(String mode) {
      this.mode = mode;
    }
  }

  /** The popovers that others close, each nested in the one before it. Hints come last. */
  private final List<Element> stack = new ArrayList<>();

  private Popovers(Document document) {
    Tree.state(document).addObserver(this);
  }

  private static Popovers of(Element element) {
    return OF_DOCUMENT.getOrCreate(Tree.document(element), Popovers::new);
  }

  /** {@code "auto"}, {@code "hint"} or {@code "manual"}; null for an element that is no popover. */
  public static @Nullable String modeOf(Element element) {
    return Reflect.getNullableKeyword(element, "popover", MODES);
  }

  public static boolean isShowing(Element element) {
    return SHOWING.get(element) != null;
  }

  /** Shows or hides a popover for a caller, who is told if that is not possible. */
  public static void set(
      String operation, Element popover, boolean show, @Nullable Element source) {
    if (modeOf(popover) == null) {
      throw new DOMException(
          operation + ": " + popover + " has no popover attribute",
          DOMException.NOT_SUPPORTED_ERROR);
    } else if (show && !isShowing(popover) && !canShow(popover)) {
      throw new DOMException(
          operation + ": " + popover + " is in no active document, or is a modal dialog",
          DOMException.INVALID_STATE_ERROR);
    }
    trySet(popover, show, source);
  }

  static void trySet(Element popover, boolean show, @Nullable Element source) {
    if (show) {
      of(popover).show(popover, source);
    } else {
      of(popover).hide(popover, true, source);
    }
  }

  /** Hides the popovers that a dialog which has just opened is not inside. */
  static void hideUnrelatedTo(Element dialog) {
    Popovers popovers = OF_DOCUMENT.get(Tree.document(dialog));
    if (popovers != null) {
      popovers.hideFrom(popovers.indexAround(dialog) + 1, true);
    }
  }

  /** Hides the popovers that a clicked element is neither inside nor the button of. */
  static void dismissAround(Element clicked) {
    Popovers popovers = OF_DOCUMENT.get(Tree.document(clicked));
    if (popovers == null) {
      return;
    }
    int kept = popovers.indexAround(clicked);
    for (Node node = clicked; node != null; node = FlatTree.parent(node)) {
      if (node instanceof Element button) {
        kept = Math.max(kept, popovers.stack.indexOf(ButtonCommands.targetOf(button)));
      }
    }
    popovers.hideFrom(kept + 1, true);
  }

  /** The popover that a close request would hide, or null. */
  static @Nullable Element topmost(Document document) {
    Popovers popovers = OF_DOCUMENT.get(document);
    return popovers == null || popovers.stack.isEmpty()
        ? null
        : popovers.stack.get(popovers.stack.size() - 1);
  }

  private static boolean canShow(Element popover) {
    return modeOf(popover) != null
        && !isShowing(popover)
        && popover.isConnected()
        && Tree.state(popover).isPage()
        && !Inertness.isModal(popover);
  }

  private void show(Element popover, @Nullable Element source) {
    if (!canShow(popover) || !Toggles.announce(popover, true, source) || !canShow(popover)) {
      return;
    }
    Showing showing = new Showing(Objects.requireNonNull(modeOf(popover)));
    if (!showing.mode.equals("manual")) {
      hideFrom(keptFor(popover, showing.mode, source), true);
      if (!canShow(popover) || of(popover) != this) {
        return;
      }
      showing.focusedBefore = stack.isEmpty() ? Focus.focusedIn(Tree.document(popover)) : null;
      stack.add(popover);
    }
    SHOWING.set(popover, showing);
    ElementStates.changed(popover);
    Focus.enterPopover(popover);
    TOGGLES.queue(popover, true, source);
  }

  /** How many popovers of the stack stay when another is shown. */
  private int keptFor(Element popover, String mode, @Nullable Element source) {
    int ancestors = 1 + Math.max(indexAround(Traversal.parentOrHost(popover)), indexAround(source));
    int automatic = (int) stack.stream().filter(open -> "auto".equals(modeOf(open))).count();
    if (mode.equals("auto")) {
      return Math.min(ancestors, automatic);
    }
    return ancestors > 0 ? ancestors : automatic;
  }

  /** The place in the stack of the nearest popover at or around the node, or -1. */
  private int indexAround(@Nullable Node start) {
    for (Node node = start; node != null; node = FlatTree.parent(node)) {
      int index =
          node instanceof Element element && isShowing(element) ? stack.indexOf(element) : -1;
      if (index >= 0) {
        return index;
      }
    }
    return -1;
  }

  private void hideFrom(int index, boolean withEvents) {
    List<Element> nested = new ArrayList<>(stack.subList(index, stack.size()));
    Collections.reverse(nested);
    nested.forEach(popover -> hide(popover, withEvents, null));
  }

  private void hide(Element popover, boolean withEvents, @Nullable Element source) {
    Showing showing = SHOWING.get(popover);
    if (showing == null) {
      return;
    }
    boolean announces = withEvents && !showing.hiding;
    showing.hiding = true;
    if (stack.contains(popover)) {
      hideFrom(stack.indexOf(popover) + 1, announces);
    }
    if (announces) {
      Toggles.announce(popover, false, source);
    }
    if (SHOWING.get(popover) == showing) {
      stack.remove(popover);
      SHOWING.set(popover, null);
      ElementStates.changed(popover);
    }
    if (announces) {
      TOGGLES.queue(popover, false, source);
      if (showing.focusedBefore != null && Focus.isWithin(popover)) {
        Focus.focus(showing.focusedBefore);
      }
    }
  }

  @Override
  public void disconnected(Element element) {
    hide(element, false, null);
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    Showing showing = name.is("popover") ? SHOWING.get(element) : null;
    if (showing != null && !showing.mode.equals(MODES.match(value))) {
      // No listener may run inside a change, so only the later toggle event tells of this.
      hide(element, false, null);
      ElementTasks.queue(element, () -> TOGGLES.queue(element, false, null));
    }
  }
}
