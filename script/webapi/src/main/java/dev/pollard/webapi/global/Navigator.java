package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;

/**
 * What a page is told <a href="https://html.spec.whatwg.org/#the-navigator-object">about its
 * browser</a>. It all follows from the window's options, and nothing from the machine.
 */
public final class Navigator extends PlatformObject {
  private static final SparseField<Page, Navigator> OF_PAGE = new SparseField<>();

  private final Page page;
  private final PluginArray plugins = new PluginArray();
  private final MimeTypeArray mimeTypes = new MimeTypeArray();

  private Navigator(Page page) {
    this.page = page;
  }

  public static Navigator getNavigator(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), Navigator::new);
  }

  /** The page that this belongs to, for those that add members. */
  public Page page() {
    return page;
  }

  public String getAppCodeName() {
    return "Mozilla";
  }

  public String getAppName() {
    return "Netscape";
  }

  public String getAppVersion() {
    String userAgent = getUserAgent();
    return userAgent.startsWith("Mozilla/") ? userAgent.substring("Mozilla/".length()) : "";
  }

  public String getPlatform() {
    String userAgent = getUserAgent();
    if (userAgent.contains("Windows")) {
      return "Win32";
    }
    return userAgent.contains("Macintosh") ? "MacIntel" : "Linux x86_64";
  }

  public String getProduct() {
    return "Gecko";
  }

  public String getProductSub() {
    return "20030107";
  }

  public String getUserAgent() {
    return page.options().getUserAgent();
  }

  public String getVendor() {
    return "Google Inc.";
  }

  public String getVendorSub() {
    return "";
  }

  public String getLanguage() {
    return getLanguages().get(0);
  }

  public List<String> getLanguages() {
    return page.options().getLanguages();
  }

  public boolean getOnLine() {
    return true;
  }

  public boolean getCookieEnabled() {
    return true;
  }

  public long getHardwareConcurrency() {
    return 1;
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
