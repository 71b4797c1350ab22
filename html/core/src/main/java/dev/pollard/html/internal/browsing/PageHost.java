package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.PromiseRejectionEvent;
import dev.pollard.html.events.PromiseRejectionEventInit;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.html.internal.handlers.EventHandlers;
import dev.pollard.html.internal.loop.Clock;
import dev.pollard.html.internal.scripts.ModuleFetching;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.window.LegacyInterface;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page as its script realm sees it. */
final class PageHost implements RealmHost {
  private final Page page;
  private @Nullable Realm realm;

  PageHost(Page page) {
    this.page = page;
  }

  void windowChanged() {
    if (realm != null) {
      realm.windowChanged();
    }
  }

  @Override
  public Realm realm() {
    if (realm == null) {
      realm = page.group().agent().newRealm(this);
      realm.setModuleFetcher(ModuleFetching.of(page));
    }
    return realm;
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
  public String baseUrl() {
    return DocumentURLs.base(page.document()).href();
  }

  @Override
  public WindowProxy windowProxy() {
    return page.context().proxy();
  }

  @Override
  public boolean isSameOriginDomain(RealmHost other) {
    return other == this || page.origin().equals(Page.of(other).origin());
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

  @Override
  public boolean isEnabled(String feature) {
    return switch (feature) {
      case "Java2D" -> ModuleLayer.boot().findModule("java.desktop").isPresent();
      case "WebSQL" -> page.options().getLegacyInterfaces().contains(LegacyInterface.WEB_SQL);
      case "DataGrid" -> page.options().getLegacyInterfaces().contains(LegacyInterface.DATA_GRID);
      default -> throw new IllegalArgumentException("EnabledBy: no feature is named " + feature);
    };
  }

  @Override
  public long currentTimeMillis() {
    Clock clock = page.loop().clock();
    return (long) Math.floor(clock.toEpochMillis(clock.read()));
  }

  @Override
  public void reportException(Throwable exception) {
    page.reportException(exception);
  }

  @Override
  public void queueTask(Runnable task) {
    page.queueTask(task);
  }

  @Override
  public void unhandledRejection(ScriptObject promise, ScriptException reason) {
    page.reports().reportRejection(promise, reason);
  }

  @Override
  public void rejectionHandled(ScriptObject promise, @Nullable Object reason) {
    PromiseRejectionEventInit init =
        PromiseRejectionEventInit.builder().promise(promise).reason(reason).build();
    Events.fire(window(), new PromiseRejectionEvent("rejectionhandled", init));
  }

  @Override
  public @Nullable Object getEventHandler(PlatformObject target, String attribute) {
    return EventHandlers.get((EventTarget) target, attribute);
  }

  @Override
  public void setEventHandler(
      PlatformObject target, String attribute, @Nullable ScriptObject handler) {
    EventHandlers.set((EventTarget) target, attribute, handler);
  }
}
