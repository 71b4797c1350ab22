package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Parses, queries and writes separate documents, on one thread and on two. */
@State(Scope.Thread)
// With both cores busy, the compiler takes long to finish.
@Warmup(iterations = 25, time = 1)
public class Threading extends WarmHeap {
  private final List<String> pages = Pages.all();

  @Benchmark
  @Threads(1)
  public int one() {
    return work();
  }

  @Benchmark
  @Threads(2)
  public int two() {
    return work();
  }

  private int work() {
    int total = 0;
    for (String page : pages) {
      Document document = Html.parse(page);
      total +=
          document.querySelectorAll("a[href]").getLength()
              + Objects.requireNonNull(document.getDocumentElement()).getOuterHTML().length();
    }
    return total;
  }
}
