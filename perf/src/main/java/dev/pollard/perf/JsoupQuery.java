package dev.pollard.perf;

import java.io.File;
import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * The least that a jsoup program needs to do what {@code pollard query SELECTOR FILE --text} does.
 */
public final class JsoupQuery {
  private JsoupQuery() {}

  public static void main(String[] args) throws IOException {
    for (Element match : Jsoup.parse(new File(args[1])).select(args[0])) {
      System.out.println(match.wholeText());
    }
  }
}
