package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashSet;
import java.util.Set;

/** <a href="https://html.spec.whatwg.org/#the-x-frame-options-header">X-Frame-Options</a>. */
final class FramingPolicy {
  private FramingPolicy() {}

  static boolean forbids(FetchResponse response, BrowsingContext context) {
    String header = response.headers().get("X-Frame-Options");
    if (header == null || context.container() == null) {
      return false;
    }
    Set<String> values = new HashSet<>(Ascii.split(Ascii.toLower(header).replace(',', ' ')));
    if (!values.contains("sameorigin")) {
      return values.contains("deny");
    }
    Origin origin = Origin.of(response.url().href());
    return values.size() > 1
        || context
            .inclusiveAncestors()
            .skip(1)
            .anyMatch(outer -> !outer.page().origin().equals(origin));
  }
}
