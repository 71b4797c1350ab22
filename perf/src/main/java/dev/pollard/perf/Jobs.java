package dev.pollard.perf;

import dev.pollard.html.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Every row of the report, with its bound. */
final class Jobs {
  private Jobs() {}

  static List<Job> all() {
    return Stream.of(
            againstJsoup(), againstHtmlUnit(), againstBrowsers(), againstItself(), ofLayout())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Job> againstJsoup() {
    return List.of(
        Job.speed("parse-string", "jsoup", 2.2, Parsing.class, "string"),
        Job.speed("parse-bytes", "jsoup", 2, Parsing.class, "bytes"),
        Job.speed("parse-crlf", "jsoup", 2, Parsing.class, "crlf"),
        Job.speed("parse-minified", "jsoup", 1.2, Parsing.class, "minified"),
        Job.speed("select", "jsoup", 2, Trees.class, "select"),
        Job.speed("serialize", "jsoup", 1.5, Trees.class, "serialize"),
        Job.speed("clone", "jsoup", 1.5, Trees.class, "clone"),
        Job.speed("request", "jsoup", 1.5, Trees.class, "request"),
        Job.speed("fragments", "jsoup", 1.2, Fragments.class, null),
        Job.speed("clean", "jsoup", 2, Cleaning.class, "jsoup"),
        Job.speed("clean-owasp", "OWASP", 1, Cleaning.class, "owasp"),
        Job.speed("stream", "jsoup", 1.3, Streaming.class, null),
        Job.cost("heap", "jsoup", "heap", 0.65, Jobs::heapShare),
        Job.time("command", "jsoup", 2, CommandStart.class, null));
  }

  private static List<Job> againstHtmlUnit() {
    return List.of(
        Job.speed("dispatch-to-java", "HtmlUnit", 3, Dispatch.class, "java"),
        Job.speed("dispatch-to-script", "HtmlUnit", 2.5, Dispatch.class, "script"),
        Job.speed("live-read", "HtmlUnit", 3, LiveReads.class, null),
        Job.speed("window", "HtmlUnit", 0.5, Scripts.class, "window"),
        Job.speed("script-table", "HtmlUnit", 1.5, Scripts.class, "table"));
  }

  private static List<Job> ofLayout() {
    return List.of(
        Job.cost("layout", "Chromium", "time", 2, PageLayout::timeRatio),
        Job.time("layout-unused", "pollard-html", 1.05, UnusedLayout.class, null),
        Job.growth("layout-append-blocks", AppendedRows.class, "blocks"),
        Job.growth("layout-append-table", AppendedRows.class, "table"),
        Job.speed("fastutil-kerning", "HashMap", 1, LayoutTables.class, "kerning"),
        Job.speed("fastutil-boxes", "HashMap", 0.8, LayoutTables.class, "boxes"));
  }

  private static List<Job> againstBrowsers() {
    WarmApps apps = new WarmApps();
    return List.of(
        Job.cost("apps-mean", "Chromium", "time", 0.25, apps::mean),
        Job.cost("apps-slowest", "Chromium", "time", 1.2, apps::slowest),
        Job.cost("apps-memory", "Chromium", "memory", 0.5, OpenApps::memoryShare),
        Job.cost("first-page", "Chromium", "time", 1.5, ColdStart::firstPage),
        Job.cost("first-eval", "jsdom", "time", 1, ColdStart::firstEval),
        Job.cost("selenium-chromium", "Chromium", "time", 0.2, SeleniumSuite::overChromium),
        Job.cost("selenium-htmlunit", "HtmlUnit", "time", 1, SeleniumSuite::overHtmlUnit),
        Job.cost("speedometer", "Chromium", "time", 2, Speedometer::timeRatio));
  }

  private static List<Job> againstItself() {
    List<Job> jobs = new ArrayList<>();
    jobs.add(
        new Job(
            "threads",
            null,
            "times one thread's rate",
            1.7,
            true,
            () -> Jmh.speed(Threading.class, null)));
    for (String loop :
        List.of("forwards", "backwards", "drain", "drain-from-end", "unclass", "append")) {
      jobs.add(Job.growth("loop-" + loop, CollectionLoops.class, loop));
    }
    jobs.add(Job.growth("siblings", ManySiblings.class, null));
    for (String work : List.of("parse", "select", "inner-text", "clone", "serialize")) {
      jobs.add(Job.growth("large-" + work, LargePages.class, work));
    }
    jobs.add(
        new Job(
            "large-heap",
            null,
            "times the heap, for 10 times the input",
            15,
            false,
            () -> heapOf(20_000_000).over(heapOf(2_000_000))));
    return jobs;
  }

  private static Estimate heapShare() {
    List<String> pages = Pages.comparable();
    return Heap.kept(pages, Html::parse).over(Heap.kept(pages, Jsoup::parse));
  }

  private static Estimate heapOf(int pageLength) {
    return Heap.kept(List.of(GeneratedPage.of(pageLength, 1)), Html::parse);
  }
}
