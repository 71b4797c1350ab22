package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;

/** A screen that the top-level window fills exactly. */
public final class Screen extends PlatformObject {
  private static final SparseField<Page, Screen> OF_PAGE = new SparseField<>();

  private final Page page;

  private Screen(Page page) {
    this.page = page;
  }

  public static Screen getScreen(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), Screen::new);
  }

  public int getWidth() {
    return page.context().top().viewport().getWidth();
  }

  public int getHeight() {
    return page.context().top().viewport().getHeight();
  }

  public int getColorDepth() {
    return 24;
  }
}
