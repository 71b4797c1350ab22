package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Selectors that look along a list of 10,000 siblings, and of 100,000. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class ManySiblings extends WarmHeap {
  private static final List<String> SELECTORS =
      List.of(
          "li:nth-child(2n)",
          "li:nth-last-of-type(2n)",
          "li:nth-child(n of .a)",
          "li.a + li",
          "h1 ~ li.a",
          "li.a:has(~ hr)");

  @Param({"10000", "100000"})
  public int size;

  private Document document = Html.parse("");

  @Setup
  public void prepare() {
    document =
        Html.parse(
            "<!doctype html><h1></h1>" + "<li class=a></li><li></li>".repeat(size / 2) + "<hr>");
    Answers.mustAgree(run(), SELECTORS.size() * size / 2);
  }

  @Benchmark
  public int run() {
    return SELECTORS.stream()
        .mapToInt(selector -> document.querySelectorAll(selector).getLength())
        .sum();
  }
}
