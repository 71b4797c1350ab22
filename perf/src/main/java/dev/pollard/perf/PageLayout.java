package dev.pollard.perf;

import com.google.gson.Gson;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Styles and lays out whole pages, which are parsed already, in a warm JVM and a running Chromium.
 */
final class PageLayout {
  private static final int WARM_UP_ROUNDS = 40;
  private static final int ROUNDS = 10;

  /** Gives the milliseconds for one page, in a frame that may load nothing and run nothing. */
  private static final String IN_CHROMIUM =
      """
      (markup => {
        const parsed = new DOMParser().parseFromString(markup, 'text/html');
        const frame = document.body.appendChild(document.createElement('iframe'));
        frame.style = 'width: 1024px; height: 768px';
        const shown = frame.contentDocument;
        shown.write((parsed.compatMode == 'CSS1Compat' ? '<!doctype html>' : '') +
            `<meta http-equiv=content-security-policy content="default-src 'none'; style-src 'unsafe-inline'">`);
        shown.close();
        shown.documentElement.scrollHeight;
        const start = performance.now();
        shown.documentElement.replaceWith(parsed.documentElement);
        shown.documentElement.scrollHeight;
        const time = performance.now() - start;
        frame.remove();
        return time;
      })(%s)""";

  private PageLayout() {}

  /** Pollard's time over Chromium's. */
  static Estimate timeRatio() throws IOException {
    List<String> pages = Pages.all().stream().map(PageLayout::withoutEmbeddedContent).toList();
    List<Double> ratios = new ArrayList<>();
    try (Chromium chromium = new Chromium()) {
      chromium.open("about:blank");
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        double ours = pages.stream().mapToDouble(PageLayout::millisInPollard).sum();
        // Chromium needs no more than a round or two to warm up.
        double theirs = round < -2 ? 0 : millisIn(chromium, pages);
        if (round >= 0) {
          ratios.add(ours / theirs);
        }
      }
    }
    return Estimate.geometricMean(ratios);
  }

  /**
   * Chromium would make a document for each frame and a player for each video, which is no layout.
   */
  private static String withoutEmbeddedContent(String page) {
    Document document = Html.parse(page);
    document
        .querySelectorAll("script, link, iframe, object, embed, video, audio, meta[http-equiv]")
        .forEach(Element::remove);
    return (document.getCompatMode().equals("CSS1Compat") ? "<!doctype html>" : "")
        + Objects.requireNonNull(document.getDocumentElement()).getOuterHTML();
  }

  private static double millisInPollard(String page) {
    Document document = Html.parse(page);
    long start = System.nanoTime();
    // A hit test needs every box, so nothing is left undone.
    Objects.requireNonNull(Layout.elementAt(document, 0, 0));
    return (System.nanoTime() - start) / 1e6;
  }

  private static double millisIn(Chromium chromium, List<String> pages) throws IOException {
    double total = 0;
    for (String page : pages) {
      total += chromium.evaluate(IN_CHROMIUM.formatted(new Gson().toJson(page))).getAsDouble();
    }
    return total;
  }
}
