package dev.pollard.webapi.legacy;

import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Location;
import dev.pollard.webapi.dom.DOMStringList;
import java.util.Objects;
import java.util.stream.Stream;

/** The origins of the pages that a frame is in, from the inside out. */
public final class AncestorOrigins {
  private AncestorOrigins() {}

  public static DOMStringList getAncestorOrigins(Location location, Page page) {
    return new DOMStringList(
        Stream.iterate(page.context().parent(), Objects::nonNull, BrowsingContext::parent)
            .filter(outer -> page.isActive())
            .map(outer -> outer.page().origin().toString())
            .toList());
  }
}
