package dev.pollard.fuzz;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Takes a file, which may be an archive. Streaming it must give what parsing it does. */
public final class MhtmlTarget {
  private MhtmlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Check.same(
          "streaming agrees with parsing",
          Html.parse(new ByteArrayInputStream(input)).select("a").eachText(),
          Html.stream(new ByteArrayInputStream(input), "a").map(Element::text).toList());
    } catch (IOException refused) {
      // A damaged archive is reported so.
    }
  }
}
