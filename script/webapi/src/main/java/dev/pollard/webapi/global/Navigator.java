package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;

/**
 * What a page is told <a href="https://html.spec.whatwg.org/#the-navigator-object">about its
 * browser</a>.
 */
public final class Navigator extends BrowserFacts {
  private static final SparseField<Page, Navigator> OF_PAGE = new SparseField<>();

  private final Page page;
  private final PluginArray plugins = new PluginArray();
  private final MimeTypeArray mimeTypes = new MimeTypeArray();

  private Navigator(Page page) {
    super(page.options());
    this.page = page;
  }

  public static Navigator getNavigator(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), Navigator::new);
  }

  /** The page that this belongs to, for those that add members. */
  public Page page() {
    return page;
  }

  public String getProductSub() {
    return "20030107";
  }

  public String getVendor() {
    return "Google Inc.";
  }

  public String getVendorSub() {
    return "";
  }

  public boolean getCookieEnabled() {
    return true;
  }

  public int getMaxTouchPoints() {
    return 0;
  }

  public PluginArray getPlugins() {
    return plugins;
  }

  public MimeTypeArray getMimeTypes() {
    return mimeTypes;
  }

  public boolean getPdfViewerEnabled() {
    return false;
  }

  /** True, since a program and not a person is in control. */
  public boolean getWebdriver() {
    return true;
  }

  public boolean javaEnabled() {
    return false;
  }
}
