package dev.pollard.perf;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sets {@code innerHTML} to small pieces of markup. */
@State(Scope.Thread)
public class Fragments extends Turns {
  private static final List<String> MARKUP =
      List.of(
          "<b>Saved</b>",
          "Fish &amp; chips",
          "<li class=\"todo\"><a href=\"/items/7\">Milk</a> <span class=\"count\">2</span></li>",
          "<p>One <em>two</em> three<br>four</p><img src=\"a.png\" alt=\"A\">");

  private final Element ours = Html.parse("").createElement("div");
  private final org.jsoup.nodes.Element theirs = Pages.withJsoup("").body().appendElement("div");

  @Setup
  public void check() {
    for (String markup : MARKUP) {
      ours.setInnerHTML(markup);
      Answers.mustAgree(ours.getInnerHTML(), theirs.html(markup).html());
    }
  }

  @Override
  public Object pollard() {
    MARKUP.forEach(ours::setInnerHTML);
    return ours;
  }

  @Override
  public Object peer() {
    MARKUP.forEach(theirs::html);
    return theirs;
  }
}
