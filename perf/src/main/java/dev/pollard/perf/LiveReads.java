package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.html.Html;
import java.util.Objects;
import org.htmlunit.WebClient;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNodeList;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlPage;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reads a live collection of 1,000 elements between one insertion and one removal. */
@State(Scope.Thread)
public class LiveReads extends Turns {
  private static final String PAGE = "<!doctype html><ul id=list>" + "<li>item</li>".repeat(1000);

  private final Document document = Html.parse(PAGE);
  private final Element ourList = Objects.requireNonNull(document.getElementById("list"));
  private final HTMLCollection<Element> ours = ourList.getElementsByTagName("li");
  private final WebClient client = HtmlUnit.client();
  private final HtmlPage page = HtmlUnit.load(client, PAGE);
  private final DomElement theirList = page.getElementById("list");
  private final DomNodeList<HtmlElement> theirs = theirList.getElementsByTagName("li");

  @Setup
  public void check() {
    Answers.mustAgree(pollard(), peer());
  }

  @TearDown
  public void close() {
    client.close();
  }

  @Override
  public Integer pollard() {
    Element added = ourList.appendChild(document.createElement("li"));
    int length = ours.getLength();
    added.remove();
    return length + ours.getLength();
  }

  @Override
  public Integer peer() {
    DomElement added = page.createElement("li");
    theirList.appendChild(added);
    int length = theirs.getLength();
    added.remove();
    return length + theirs.getLength();
  }
}
