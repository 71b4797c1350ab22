package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.window.Location;
import dev.pollard.html.window.Window;
import org.jspecify.annotations.Nullable;

/** What a document says about the window that shows it. */
public final class DocumentView {

  private DocumentView() {}

  public static @Nullable Window getDefaultView(Document document) {
    return (Window) Tree.state(document).window;
  }

  public static @Nullable Location getLocation(Document document) {
    Window window = getDefaultView(document);
    return window == null ? null : window.getLocation();
  }

  public static boolean getHidden(Document document) {
    Page page = Page.of(document);
    return page == null || page.load().presence().isHidden();
  }

  public static String getVisibilityState(Document document) {
    return getHidden(document) ? "hidden" : "visible";
  }
}
