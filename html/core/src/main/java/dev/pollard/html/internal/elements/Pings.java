package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webidl.internal.Ascii;
import java.nio.charset.StandardCharsets;

/** <a href="https://html.spec.whatwg.org/#hyperlink-auditing">Reports a followed link</a>. */
public final class Pings {
  private Pings() {}

  /** Posts to each URL of the link's {@code ping} attribute. */
  public static void send(Element link) {
    Page page = Page.of(link);
    String pings = Tree.attribute(link, "ping");
    UrlRecord target = page == null ? null : page.parseUrl(Reflect.getString(link, "href"));
    if (page == null || pings == null || target == null) {
      return;
    }
    for (String each : Ascii.split(pings)) {
      UrlRecord url = page.parseUrl(each);
      if (url != null && url.isHttp()) {
        post(page, url, target);
      }
    }
  }

  private static void post(Page page, UrlRecord url, UrlRecord target) {
    String from = page.document().getURL();
    HeaderList headers = HeaderList.EMPTY.with("Ping-To", target.href());
    if (!from.startsWith("https:") || page.origin().equals(Origin.of(url.href()))) {
      headers = headers.with("Ping-From", from);
    }
    FetchRequest request =
        new FetchRequest(url, "")
            .headers(headers)
            .referrerPolicy(ReferrerPolicy.NO_REFERRER)
            .post("text/ping", "PING".getBytes(StandardCharsets.US_ASCII));
    // The wait is on a copy, so that leaving the page does not cancel the request.
    page.whenDone(
        page.network().fetch(request, page.fetchClient()).copy(),
        "ping " + request,
        (response, failure) -> {});
  }
}
