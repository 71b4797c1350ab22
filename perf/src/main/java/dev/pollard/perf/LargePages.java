package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The same work on pages of 2 MB and of 20 MB. With a {@link #total} of 20 MB, ten small pages
 * stand against one large one, so that both sides have the same need of caches and of the
 * collector.
 */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 1)
public class LargePages extends WarmHeap {
  @Param({"parse", "select", "inner-text", "clone", "serialize"})
  public String job = "";

  @Param({"2000000", "20000000"})
  public int size;

  /** How much markup to work on at a time; with 0, one page. */
  @Param({"0", "20000000"})
  public int total;

  private List<String> pages = List.of();
  private List<? extends Document> documents = List.of();

  @Setup
  public void prepare() {
    pages =
        IntStream.range(0, Math.max(1, total / size))
            .mapToObj(seed -> GeneratedPage.of(size, seed))
            .toList();
    for (String page : pages) {
      Answers.mustAgree(Pages.counts(Html.parse(page)), Pages.counts(Pages.withJsoup(page)));
    }
    documents = job.equals("parse") ? List.of() : pages.stream().map(Html::parse).toList();
  }

  @Benchmark
  public List<?> run() {
    return switch (job) {
      case "parse" -> pages.stream().map(Html::parse).toList();
      case "select" ->
          Pages.SELECTORS.stream()
              .map(selector -> each(page -> page.querySelectorAll(selector)))
              .toList();
      case "inner-text" -> each(page -> Objects.requireNonNull(page.getBody()).getInnerText());
      case "clone" -> each(page -> page.cloneNode(true));
      default -> each(Html::serialize);
    };
  }

  private List<Object> each(Function<Document, Object> work) {
    return documents.stream().map(work).toList();
  }
}
