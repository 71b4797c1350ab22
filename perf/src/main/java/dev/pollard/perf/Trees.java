package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Works on pages that are parsed already. */
@State(Scope.Thread)
public class Trees extends Turns {
  @Param({"select", "serialize", "clone", "request"})
  public String job = "";

  private List<? extends Document> ours = List.of();
  private List<org.jsoup.nodes.Document> theirs = List.of();

  @Setup
  public void prepare() {
    List<String> pages = Pages.comparable();
    ours = pages.stream().map(Html::parse).toList();
    theirs = pages.stream().map(Pages::withJsoup).toList();
    for (int i = 0; i < pages.size(); i++) {
      Answers.mustAgree(gist(run(ours.get(i))), gist(run(theirs.get(i))));
    }
  }

  @Override
  public Object pollard() {
    return ours.stream().map(this::run).toList();
  }

  @Override
  public Object peer() {
    return theirs.stream().map(this::run).toList();
  }

  private Object run(Document page) {
    return switch (job) {
      case "select" -> Pages.counts(page);
      case "serialize" -> Html.serialize(page);
      case "clone" -> page.cloneNode(true);
      default -> {
        Document copy = page.cloneNode(true);
        copy.querySelectorAll("a[href]").forEach(link -> link.setAttribute("rel", "nofollow"));
        copy.querySelectorAll("script").forEach(Element::remove);
        copy.setTitle("Edited");
        yield Html.serialize(copy);
      }
    };
  }

  private Object run(org.jsoup.nodes.Document page) {
    return switch (job) {
      case "select" -> Pages.counts(page);
      case "serialize" -> page.outerHtml();
      case "clone" -> page.clone();
      default -> {
        org.jsoup.nodes.Document copy = page.clone();
        copy.select("a[href]").attr("rel", "nofollow");
        copy.select("script").remove();
        copy.title("Edited");
        yield copy.outerHtml();
      }
    };
  }

  private static Object gist(Object result) {
    if (result instanceof Document document) {
      return Pages.counts(document);
    }
    if (result instanceof org.jsoup.nodes.Document document) {
      return Pages.counts(document);
    }
    return result instanceof String markup ? Pages.gist(markup) : result;
  }
}
