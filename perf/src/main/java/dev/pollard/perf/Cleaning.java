package dev.pollard.perf;

import dev.pollard.html.Html;
import dev.pollard.html.sanitizer.Safelist;
import java.util.List;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** Cleans whole pages, beside jsoup or the OWASP sanitizer, with the same policy on all sides. */
@State(Scope.Thread)
@Warmup(iterations = 24, time = 1)
public class Cleaning extends Turns {
  private static final String BASE = "https://site.test/";
  private static final String ELEMENTS =
      "a b blockquote br code div em h1 h2 h3 i img li ol p pre span strong table tbody td th"
          + " thead tr ul";

  @Param({"jsoup", "owasp"})
  public String job = "";

  private final Safelist ours =
      Safelist.builder()
          .allowElements(ELEMENTS.split(" "))
          .allowAttributes("a", "href")
          .allowAttributes("img", "src", "alt")
          .urlSchemes("http", "https")
          .forceAttribute("a", "rel", "nofollow")
          .build();

  private final org.jsoup.safety.Safelist jsoups =
      new org.jsoup.safety.Safelist()
          .addTags(ELEMENTS.split(" "))
          .addAttributes("a", "href")
          .addAttributes("img", "src", "alt")
          .addProtocols("a", "href", "http", "https")
          .addProtocols("img", "src", "http", "https")
          .preserveRelativeLinks(true)
          .addEnforcedAttribute("a", "rel", "nofollow");

  private final org.jsoup.nodes.Document.OutputSettings unindented =
      new org.jsoup.nodes.Document.OutputSettings().prettyPrint(false);

  private final PolicyFactory owasps =
      new HtmlPolicyBuilder()
          .allowElements(ELEMENTS.split(" "))
          .allowAttributes("href")
          .onElements("a")
          .allowAttributes("src", "alt")
          .onElements("img")
          .allowUrlProtocols("http", "https")
          .requireRelNofollowOnLinks()
          .toFactory();

  private List<String> pages = List.of();

  /** Each cleaner has its own way with forms, SVG and the like, so only some pages compare. */
  @Setup
  public void prepare() {
    pages =
        Pages.all().stream()
            .filter(page -> gist(ours.clean(page)).equals(gist(withPeer(page))))
            .toList();
    Answers.mustAgree(false, pages.isEmpty());
  }

  private static List<String> gist(String cleaned) {
    return Html.parse(cleaned).select("a[href^=http][rel=nofollow], script").eachAbsUrl("href");
  }

  @Override
  public Object pollard() {
    return pages.stream().mapToInt(page -> ours.clean(page).length()).sum();
  }

  @Override
  public Object peer() {
    return pages.stream().mapToInt(page -> withPeer(page).length()).sum();
  }

  private String withPeer(String page) {
    return job.equals("jsoup")
        ? Jsoup.clean(page, BASE, jsoups, unindented)
        : owasps.sanitize(page);
  }
}
