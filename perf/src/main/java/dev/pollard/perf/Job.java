package dev.pollard.perf;

import dev.pollard.html.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** One row of the report: a ratio, and the bound that it must keep. */
record Job(String name, String meaning, double bound, boolean atLeast, Supplier<Estimate> measure) {
  static List<Job> all() {
    List<Job> jobs =
        new ArrayList<>(
            List.of(
                against("jsoup", "parse-string", 1.3, Parsing.class, "string"),
                against("jsoup", "parse-bytes", 1.3, Parsing.class, "bytes"),
                against("jsoup", "parse-crlf", 1.2, Parsing.class, "crlf"),
                against("jsoup", "parse-minified", 1.2, Parsing.class, "minified"),
                against("jsoup", "select", 2, Trees.class, "select"),
                against("jsoup", "serialize", 1.5, Trees.class, "serialize"),
                against("jsoup", "clone", 1.5, Trees.class, "clone"),
                against("jsoup", "request", 1.5, Trees.class, "request"),
                against("jsoup", "fragments", 1.2, Fragments.class, null),
                new Job("heap", "share of jsoup's heap", 0.9, false, Job::heapShare),
                against("HtmlUnit", "dispatch-to-java", 3, Dispatch.class, "java"),
                against("HtmlUnit", "dispatch-to-script", 3, Dispatch.class, "script"),
                against("HtmlUnit", "live-read", 3, LiveReads.class, null),
                against("HtmlUnit", "window", 0.5, Scripts.class, "window"),
                against("HtmlUnit", "script-table", 1, Scripts.class, "table"),
                new Job(
                    "threads",
                    "times one thread's rate",
                    1.7,
                    true,
                    () -> Jmh.speed(Threading.class, null)),
                new Job(
                    "command",
                    "times a jsoup program's time",
                    2,
                    false,
                    () -> new Estimate(1, 0).over(Jmh.speed(CommandStart.class, null)))));
    for (String loop :
        List.of("forwards", "backwards", "drain", "drain-from-end", "unclass", "append")) {
      jobs.add(growth("loop-" + loop, CollectionLoops.class, Map.of("job", loop)));
    }
    for (String work : List.of("parse", "select", "inner-text", "clone", "serialize")) {
      jobs.add(
          new Job(
              "large-" + work,
              "times the time of ten pages a tenth as long",
              1.5,
              false,
              () -> Jmh.growth(LargePages.class, Map.of("job", work, "total", "20000000"))));
      jobs.add(growth("lone-" + work, LargePages.class, Map.of("job", work, "total", "0")));
    }
    jobs.add(
        new Job(
            "large-heap",
            "times the heap, for 10 times the input",
            15,
            false,
            () -> heapOf(20_000_000).over(heapOf(2_000_000))));
    jobs.add(growth("siblings", ManySiblings.class, Map.of()));
    return jobs;
  }

  /** The job as a row of a Markdown table. */
  String row(Estimate ratio) {
    boolean met = atLeast ? ratio.value() >= bound : ratio.value() <= bound;
    return "| "
        + name
        + " | "
        + ratio
        + " | "
        + meaning
        + " | "
        + (atLeast ? "≥ " : "≤ ")
        + bound
        + (met ? "" : " **missed**")
        + " |";
  }

  private static Job against(
      String peer,
      String name,
      double bound,
      Class<? extends Turns> benchmark,
      @Nullable String job) {
    return new Job(
        name, "times " + peer + "'s speed", bound, true, () -> Jmh.speed(benchmark, job));
  }

  private static Job growth(String name, Class<?> benchmark, Map<String, String> parameters) {
    return new Job(
        name,
        "times the time, for 10 times the input",
        15,
        false,
        () -> Jmh.growth(benchmark, parameters));
  }

  private static Estimate heapShare() {
    List<String> pages = Pages.comparable();
    return Heap.kept(pages, Html::parse).over(Heap.kept(pages, Jsoup::parse));
  }

  private static Estimate heapOf(int pageLength) {
    return Heap.kept(List.of(GeneratedPage.of(pageLength, 1)), Html::parse);
  }
}
