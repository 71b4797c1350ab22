package dev.pollard.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.layout.view.Scrolling;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is cached must never show: after any changes, the layout is that of a fresh copy. */
class CachedLayoutTest {
  private static final int SEEDS = 60;
  private static final int CHANGES = 25;

  @Test
  void cachedLayoutEqualsAFreshOne() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomPage page = new RandomPage(seed);
      Document document = Html.parse(RandomPage.SHEET + "<body>" + page.markup(4));
      for (int step = 0; step < CHANGES; step++) {
        String change = page.change(document);
        if (page.pick(List.of(true, false))) {
          // Asking about one element leaves the rest of the work undone.
          Layout.boxOf(page.pick(document.querySelectorAll("*").toList()));
        } else if (page.pick(List.of(true, true, false))) {
          assertLikeFresh(document, "seed %d, step %d, after %s".formatted(seed, step, change));
        }
      }
    }
  }

  private static void assertLikeFresh(Document document, String when) {
    List<String> cached = describe(document);
    List<String> fresh = describe((Document) document.cloneNode(true));
    for (int i = 0; i < cached.size(); i++) {
      assertThat(cached.get(i)).as(when).isEqualTo(fresh.get(i));
    }
  }

  private static List<String> describe(Document document) {
    List<String> lines = new ArrayList<>();
    List<Element> elements = document.querySelectorAll("*").toList();
    for (Element element : elements) {
      lines.add(element.getLocalName() + Layout.boxesOf(element) + Scrolling.areaOf(element));
    }
    lines.add(
        Layout.elementsAt(document, 30, 30).stream().map(elements::indexOf).toList().toString());
    return lines;
  }
}
