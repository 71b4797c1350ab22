package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page as its script realm sees it. */
final class PageHost extends EnvironmentHost {
  private final Page page;

  PageHost(Page page) {
    this.page = page;
  }

  void windowChanged() {
    Realm realm = startedRealm();
    if (realm != null) {
      realm.windowChanged();
    }
  }

  @Override
  public Page global() {
    return page;
  }

  @Override
  public @Nullable RealmHost ownerOf(PlatformObject object) {
    Page owner = object instanceof Node node ? Page.of(node) : null;
    return owner == null ? null : owner.host();
  }

  @Override
  public boolean isRoot() {
    return page.context().isMain();
  }

  @Override
  public Window window() {
    return page.window();
  }

  @Override
  public Document document() {
    return page.document();
  }

  @Override
  public WindowProxy windowProxy() {
    return page.context().proxy();
  }

  @Override
  public @Nullable RealmHost frame(int index) {
    List<BrowsingContext> frames = page.frames().visible();
    return index >= 0 && index < frames.size() ? frames.get(index).page().host() : null;
  }

  @Override
  public @Nullable RealmHost frame(String name) {
    BrowsingContext frame = page.frames().named(name);
    return frame == null ? null : frame.page().host();
  }

  @Override
  public @Nullable Object namedObject(String name) {
    return NamedAccess.find(page, name);
  }

  /**
   * <a href="https://w3c.github.io/webappsec-secure-contexts/">Judged</a> by the top-level page.
   */
  @Override
  public boolean isSecureContext() {
    UrlRecord url = page.context().top().page().fetchClient().url();
    return url.scheme().equals("file") || Sites.isTrustworthy(url);
  }

  @Override
  public boolean isWorker() {
    return false;
  }
}
