package dev.pollard.html.internal.browsing;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;

/** Tells the pages of a context and of its frames that they are being left. */
final class Unloading {
  private Unloading() {}

  /** Fires {@code beforeunload}, from the outside in. */
  static void announce(BrowsingContext context) {
    for (BrowsingContext each : context.inclusiveDescendants()) {
      Page page = each.page();
      if (page.isActive() && Events.hasListener(page.window(), "beforeunload")) {
        page.load()
            .presence()
            .whileUnloading(() -> Events.fire(page.window(), new BeforeUnloadEvent()));
      }
    }
  }

  /** <a href="https://html.spec.whatwg.org/#unload-a-document">Unloads</a> from the outside in. */
  static void unload(BrowsingContext context) {
    PagePresence outermost = context.page().load().presence();
    outermost.whileUnloading(
        () -> context.inclusiveDescendants().forEach(each -> fireEvents(each.page())));
  }

  private static void fireEvents(Page page) {
    PageLoad load = page.load();
    if (!page.isActive() || (load.isInitialBlank() && !page.context().isClosed())) {
      return;
    }
    PagePresence presence = load.presence();
    presence.whileUnloading(
        () -> {
          presence.setShowing(false);
          presence.hide();
          Events.fire(page.window(), new Event("unload"), page.document());
        });
  }
}
