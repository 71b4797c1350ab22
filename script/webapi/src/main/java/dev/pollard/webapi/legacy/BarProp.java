package dev.pollard.webapi.legacy;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Popups;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;

/**
 * A <a href="https://html.spec.whatwg.org/#barprop">bar of the browser</a>, which a popup lacks.
 */
public final class BarProp extends PlatformObject {
  private static final SparseField<Page, Map<String, BarProp>> OF_PAGE = new SparseField<>();

  private final Page page;

  private BarProp(Page page) {
    this.page = page;
  }

  public static BarProp get(Window window, String name) {
    Page page = Page.of(window);
    return OF_PAGE
        .getOrCreate(page, unused -> new HashMap<>())
        .computeIfAbsent(name, unused -> new BarProp(page));
  }

  public boolean getVisible() {
    return page.isActive() && Popups.hasBars(page.context());
  }
}
