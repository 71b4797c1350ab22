package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The same work on a page of 2 MB and one of 20 MB. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class LargePages extends WarmHeap {
  @Param({"parse", "select", "inner-text", "clone", "serialize"})
  public String job = "";

  @Param({"2000000", "20000000"})
  public int size;

  private String page = "";
  private Document document = Html.parse("");

  @Setup
  public void prepare() {
    page = GeneratedPage.of(size, 1);
    document = Html.parse(page);
    Answers.mustAgree(Pages.counts(document), Pages.counts(Pages.withJsoup(page)));
  }

  @Benchmark
  public Object run() {
    return switch (job) {
      case "parse" -> Html.parse(page);
      case "select" -> Pages.counts(document);
      case "inner-text" -> Objects.requireNonNull(document.getBody()).getInnerText();
      case "clone" -> document.cloneNode(true);
      default -> Html.serialize(document);
    };
  }
}
