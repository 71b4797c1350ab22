package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#following-hyperlinks-2">Follows hyperlinks</a>. */
public final class Hyperlinks {
  private Hyperlinks() {}

  /** Follows an {@code <a>} or {@code <area>}. Does nothing if no window shows it. */
  public static void follow(Element link, boolean inNewWindow) {
    Page page = Page.of(link);
    String href = Tree.attribute(link, "href");
    UrlRecord url = page == null || href == null ? null : DocumentURLs.parse(link, href);
    if (page == null || url == null || (!link.isConnected() && !Tree.is(link, "a"))) {
      return;
    }
    String fileName = Tree.attribute(link, "download");
    // Another origin's page must not be saved under a name that this page chooses.
    if (fileName != null
        && (!url.isHttp() || page.origin().equals(Origin.of(url.href())))
        && !url.scheme().equals("javascript")) {
      page.group().downloads().start(page, request(link, page.context(), url), fileName);
      return;
    }
    BrowsingContext target =
        inNewWindow
            ? Targets.choose(page, "_blank", /* noOpener= */ true)
            : choose(page, link, Tree.attribute(link, "target"));
    if (target != null) {
      target
          .navigation()
          .navigate(PageSource.of(request(link, target, url), page), /* replace= */ false);
    }
  }

  static @Nullable BrowsingContext choose(Page page, Element subject, @Nullable String target) {
    String name = Targets.nameFor(subject, target);
    boolean noOpener =
        Tree.hasRel(subject, "noopener")
            || Tree.hasRel(subject, "noreferrer")
            || (!Tree.hasRel(subject, "opener") && Ascii.equalsIgnoreCase(name, "_blank"));
    return Targets.choose(page, name, noOpener);
  }

  static FetchRequest request(Element subject, BrowsingContext target, UrlRecord url) {
    String policy =
        Tree.hasRel(subject, "noreferrer")
            ? "no-referrer"
            : Tree.attribute(subject, "referrerpolicy");
    return target.navigation().requestFor(url).referrerPolicy(ReferrerPolicy.parse(policy));
  }
}
