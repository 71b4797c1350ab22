package dev.pollard.examples.spark;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.Serializable;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Makes a row of one page. It is made on the driver, and sent to every task. */
final class Extractor implements Serializable {
  private static final long serialVersionUID = 1L;

  static final StructType SCHEMA =
      StructType.fromDDL(
          "url STRING, title STRING, heading STRING, text STRING, links ARRAY<STRING>, error STRING");

  private final XPathExpression heading = XPathExpression.compile("normalize-space(//h1)");
  private final WindowOptions options;

  Extractor(WindowOptions options) {
    this.options = options;
  }

  /** With no loader in its options, the window loads nothing, so only inline scripts run. */
  Row extract(String url, ResourceResponse response) {
    try (Window window = Window.fromResponse(response, url, options)) {
      if (options.getScripts()) {
        window.runUntilIdle();
      }
      // Many pages have a script that fails, but one that had to be stopped left its work half
      // done.
      for (Throwable error : window.getErrors()) {
        if (error instanceof ScriptLimitException) {
          return failure(url, error);
        }
      }
      Document page = window.getDocument();
      Element body = page.getBody();
      return RowFactory.create(
          url,
          page.getTitle(),
          heading.evaluate(page).getStringValue(),
          body == null ? "" : body.getInnerText(),
          page.querySelectorAll("a[href]", HTMLAnchorElement.class).stream()
              .map(HTMLAnchorElement::getHref)
              .toArray(String[]::new),
          null);
    }
  }

  static Row failure(String url, Throwable error) {
    return RowFactory.create(url, null, null, null, null, error.toString());
  }
}
