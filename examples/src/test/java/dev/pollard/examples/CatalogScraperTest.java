package dev.pollard.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.examples.CatalogScraper.Product;
import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.WaitException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests a scraper against fixtures: no server, no network and no sleeping. */
class CatalogScraperTest {
  private static final String CATALOG =
      """
      <ul id=catalog></ul>
      <script>
        setTimeout(async () => {
          const {products, next} = await (await fetch('/api/products' + location.search)).json();
          catalog.innerHTML = products.map(name => `<li><a href="p/${name}">${name}</a>`).join('');
          if (next) catalog.insertAdjacentHTML('afterend', `<a rel=next href="${next}">More</a>`);
        }, 10_000);
      </script>
      """;

  private final ResourceLoader shop =
      Fixtures.builder("https://shop.test/")
          .html("/login", "<form method=post><input type=password name=password></form>")
          .on("POST", "/login", CatalogScraperTest::logIn)
          .html("/catalog", CATALOG)
          .json("/api/products", "{\"products\": [\"Milk\", \"Tea\"], \"next\": \"?page=2\"}")
          .json("/api/products?page=2", "{\"products\": [\"Bread\"]}")
          .build();

  private static ResourceResponse logIn(ResourceRequest request) {
    return request.getText().equals("password=open+sesame")
        ? ResourceResponse.redirect("/catalog").withHeader("Set-Cookie", "session=s1")
        : ResourceResponse.html("<p>Wrong password").withStatus(403);
  }

  private static List<Product> scrape(ResourceLoader loader) {
    return new CatalogScraper(loader).scrape("https://shop.test/login", "open sesame");
  }

  @Test
  void readsEveryPage() {
    assertThat(scrape(shop))
        .containsExactly(
            new Product("Milk", "https://shop.test/p/Milk"),
            new Product("Tea", "https://shop.test/p/Tea"),
            new Product("Bread", "https://shop.test/p/Bread"));
  }

  @Test
  void asksForEachPageOnceWithTheSessionCookie() {
    RequestLog log = new RequestLog(shop);

    scrape(log);

    assertThat(log.getLines())
        .containsExactly(
            "GET https://shop.test/login -> 200",
            "POST https://shop.test/login -> 302",
            "GET https://shop.test/catalog -> 200",
            "GET https://shop.test/api/products -> 200",
            "GET https://shop.test/catalog?page=2 -> 200",
            "GET https://shop.test/api/products?page=2 -> 200");
    assertThat(log.getRequests().get(5).getHeaders().get("Cookie")).isEqualTo("session=s1");
  }

  @Test
  void failsWithThePagesErrorWhenTheApiBreaks() {
    ResourceLoader outage =
        Fixtures.builder("https://shop.test/").json("/api/products?page=2", "{}").build();

    assertThatThrownBy(() -> scrape(outage.orElse(shop)))
        .isInstanceOf(WaitException.class)
        .hasMessageContainingAll("#catalog li", "TypeError");
  }
}
