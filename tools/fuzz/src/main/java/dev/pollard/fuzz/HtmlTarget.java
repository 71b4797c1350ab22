package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.internal.parser.SlowLane;
import dev.pollard.html.internal.serializer.HtmlSerializer;

/** Takes markup, from which the fast lane and the stock tokenizer must build the same tree. */
public final class HtmlTarget {
  private HtmlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String markup = Check.text(input).replace("\uFEFF", "");
    Document fast = Html.parse(markup);
    Document slow = SlowLane.parse(markup);
    Check.same(
        "both lanes agree", HtmlSerializer.inner(slow, null), HtmlSerializer.inner(fast, null));
    Check.same("both lanes build equal nodes", true, slow.isEqualNode(fast));
  }
}
