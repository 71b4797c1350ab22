package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.webidl.internal.Ascii;

/** What {@code <meta>} elements do to a page in a window. */
public final class MetaElements {
  private MetaElements() {}

  /** To be called when one becomes connected. */
  public static void inserted(Element meta) {
    Page page = Page.of(meta);
    String content = Tree.attribute(meta, "content");
    if (page == null || content == null || !meta.isConnected() || Tree.isInShadowTree(meta)) {
      return;
    }
    if (has(meta, "http-equiv", "refresh")) {
      Refresh.declare(page, content);
    } else if (has(meta, "name", "referrer")) {
      page.load().setReferrerPolicy(ReferrerPolicy.parse(content));
    }
  }

  private static boolean has(Element meta, String attribute, String keyword) {
    String value = Tree.attribute(meta, attribute);
    return value != null && Ascii.equalsIgnoreCase(value, keyword);
  }
}
