package dev.pollard.html.internal.focus;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.TargetElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a page's first focus to the first element that <a
 * href="https://html.spec.whatwg.org/#the-autofocus-attribute">asks for it</a>.
 */
public final class Autofocus {
  private static final SparseField<Page, Autofocus> OF_TOP_PAGE = new SparseField<>();

  private final Page top;
  private final Set<Element> candidates = new LinkedHashSet<>();
  private boolean settled;

  private Autofocus(Page top) {
    this.top = top;
  }

  /** The state of the element's top-level page, or null if the element has no say in it. */
  private static @Nullable Autofocus of(Element element) {
    Page page = Page.of(element);
    Page top = page == null ? null : page.context().top().page();
    return page != null && top != null && page.origin().equals(top.origin())
        ? OF_TOP_PAGE.getOrCreate(top, Autofocus::new)
        : null;
  }

  /** Call when an element with the attribute becomes connected. */
  public static void offer(Element element) {
    Autofocus autofocus = of(element);
    if (autofocus == null || autofocus.settled) {
      return;
    }
    if (autofocus.candidates.isEmpty()) {
      AnimationFrames.of(autofocus.top).beforeNextFrame(autofocus::flush);
    }
    autofocus.candidates.remove(element);
    autofocus.candidates.add(element);
  }

  /** Ends the offers, once a dialog or a popover has placed the focus. */
  static void settle(Element element) {
    Autofocus autofocus = of(element);
    if (autofocus != null) {
      autofocus.settled = true;
    }
  }

  private static boolean hasTarget(Document document) {
    return TargetElement.of(document) != null;
  }

  private void flush() {
    List<Element> offered = List.copyOf(candidates);
    candidates.clear();
    settled |= Focus.focusedIn(top.document()) != null || hasTarget(top.document());
    for (Element element : offered) {
      if (!settled
          && of(element) == this
          && !hasTarget(Tree.document(element))
          && FocusableAreas.areaFor(element) != null) {
        settled = true;
        Focus.focus(element);
      }
    }
  }
}
