package dev.pollard.examples;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * Logs in to a shop and reads its catalog, which script fills in page by page. It takes its loader
 * as an argument, so that {@code CatalogScraperTest} can run it with no network.
 */
public final class CatalogScraper {
  /** One row of the catalog. */
  public record Product(String name, String url) {}

  private final WindowOptions options;

  /** In production, pass {@link ResourceLoader#http()}. */
  public CatalogScraper(ResourceLoader loader) {
    options = WindowOptions.builder().scripts(true).loader(loader).build();
  }

  /** The products of every page, in order. */
  public List<Product> scrape(String loginUrl, String password) {
    try (Window window = Window.fromUrl(loginUrl, options)) {
      User.type(window.waitFor("input[type=password]"), password + "\n");
      List<Product> products = new ArrayList<>();
      do {
        window.waitFor("#catalog li");
        products.addAll(productsOf(window.getDocument()));
      } while (goToNextPage(window));
      return products;
    }
  }

  private static List<Product> productsOf(Document page) {
    return page.querySelectorAll("#catalog a", HTMLAnchorElement.class).stream()
        .map(link -> new Product(link.getTextContent(), link.getHref()))
        .toList();
  }

  private static boolean goToNextPage(Window window) {
    Element next = window.getDocument().querySelector("a[rel=next]");
    if (next == null) {
      return false;
    }
    User.click(next);
    // Until the next page has come, the old one's rows would satisfy waitFor.
    window.waitForLoad();
    return true;
  }
}
