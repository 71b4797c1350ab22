package dev.pollard.webapi.global;

import dev.pollard.html.window.WindowOptions;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** What the navigators of pages and of workers both say. None of it comes from the machine. */
public abstract class BrowserFacts extends PlatformObject {
  private final WindowOptions options;

  protected BrowserFacts(WindowOptions options) {
    this.options = options;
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

  public String getUserAgent() {
    return options.getUserAgent();
  }

  public String getLanguage() {
    return getLanguages().get(0);
  }

  public List<String> getLanguages() {
    return options.getLanguages();
  }

  public boolean getOnLine() {
    return true;
  }

  public long getHardwareConcurrency() {
    return 1;
  }
}
