package dev.pollard.layout.view;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Objects;

/** Keeps the viewports of a page's frames at the sizes of their elements. */
final class FrameSizes {
  private static final SparseField<Page, FrameWatch> OF_PAGE = new SparseField<>();

  private FrameSizes() {}

  static void watch(Element frame) {
    Page page = Page.of(frame);
    if (page != null) {
      OF_PAGE
          .getOrCreate(
              page,
              unused ->
                  new FrameWatch(
                      page, () -> check(page), AnimationFrames.of(page)::beforeNextFrame))
          .watch(frame);
    }
  }

  private static void check(Page page) {
    List<BrowsingContext> frames = page.context().measuredFrames();
    if (frames.isEmpty()) {
      Objects.requireNonNull(OF_PAGE.get(page)).stop();
    }
    // A frame that is asked for its size notices a change, and fires its events.
    frames.forEach(BrowsingContext::viewport);
  }
}
