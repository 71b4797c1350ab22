package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.elements.HTMLLinkElement;
import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowStylesTest {
  private static final String SITE = "https://example.test/";

  private static Window open(String markup) {
    Fixtures site =
        Fixtures.builder(SITE)
            .get(
                "css/a.css",
                ResourceResponse.of(
                    "text/css", "@import 'b.css'; p {order: 1; background: url(i.png)}"))
            .get(
                "css/b.css",
                ResourceResponse.of("text/css", "@import 'a.css'; p {order: 2; z-index: 2}"))
            .get("page.css", ResourceResponse.html("p {order: 3}"))
            .get("https://other.test/c.css", ResourceResponse.of("text/css", "p {order: 4}"))
            .build();
    return Window.fromHtml(
        "<!doctype html>" + markup + "<p>", SITE, WindowOptions.builder().loader(site).build());
  }

  private static String value(Window window, String property) {
    return window
        .getComputedStyle(window.getDocument().querySelector("p"))
        .getPropertyValue(property);
  }

  @Test
  void linkedSheetAppliesWithItsImportsThoughTheyFormACycle() {
    try (Window window = open("<link rel=stylesheet href=css/a.css>")) {
      assertThat(value(window, "order")).isEqualTo("1");
      assertThat(value(window, "z-index")).isEqualTo("2");
      assertThat(value(window, "background-image"))
          .isEqualTo("url(\"https://example.test/css/i.png\")");
    }
  }

  @Test
  void linkKeepsItsSheetUntilTheNextHasLoadedOrFailed() {
    try (Window window = open("<link rel=stylesheet href=css/a.css>")) {
      HTMLLinkElement link = window.getDocument().querySelector("link", HTMLLinkElement.class);
      List<String> seen = new ArrayList<>();
      for (String type : List.of("load", "error")) {
        link.addEventListener(type, event -> seen.add(type + " " + value(window, "order")));
      }
      for (String href : List.of("css/b.css", "page.css")) {
        link.setHref(href);
        seen.add(value(window, "order"));
        window.runUntilIdle();
      }
      assertThat(seen).containsExactly("1", "load 2", "2", "error 0");
    }
  }

  @Test
  void sheetFromAnotherOriginAppliesButCannotBeRead() {
    try (Window window = open("<link rel=stylesheet href=https://other.test/c.css>")) {
      assertThat(value(window, "order")).isEqualTo("4");
      assertThatThrownBy(() -> Styles.sheets(window.getDocument()).item(0).getCssRules())
          .hasToString("SecurityError: cssRules: https://other.test/c.css is from another origin");
    }
  }

  @Test
  void mediaQueriesFollowTheViewport() {
    try (Window window = open("<style>@media (width < 600px) {p {order: 1}}</style>")) {
      MediaQueryList narrow = window.matchMedia("(width < 600px)");
      List<Boolean> changes = new ArrayList<>();
      narrow.addEventListener(
          "change", event -> changes.add(((MediaQueryListEvent) event).getMatches()));
      assertThat(value(window, "order")).isEqualTo("0");
      for (int width : new int[] {400, 500, 700, 300}) {
        window.setViewport(new Viewport(width, 800));
        window.runUntilIdle();
      }
      assertThat(changes).containsExactly(true, false, true);
      assertThat(value(window, "order")).isEqualTo("1");
    }
  }
}
