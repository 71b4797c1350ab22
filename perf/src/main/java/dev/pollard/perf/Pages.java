package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.ParentNode;
import dev.pollard.html.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** The pages to measure: those of a folder, or else generated ones. */
final class Pages {
  static final String FOLDER_PROPERTY = "pollard.pages";
  static final List<String> SELECTORS =
      List.of(
          "a",
          ".title",
          "#content",
          "a[href^='http']",
          "ul li a",
          "div > p",
          "li:nth-child(2n+1)",
          "div:has(> img)");

  private Pages() {}

  static List<String> all() {
    String folder = System.getProperty(FOLDER_PROPERTY, "");
    if (folder.isEmpty()) {
      return IntStream.range(0, 20).mapToObj(seed -> GeneratedPage.of(150_000, seed)).toList();
    }
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<String> pages = new ArrayList<>();
      for (Path file :
          files.filter(f -> f.toString().matches("(?i).*\\.html?")).sorted().toList()) {
        pages.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
      }
      return pages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Those in which jsoup finds what Pollard does. It has its own way with templates and some
   * misnesting.
   */
  static List<String> comparable() {
    List<String> pages =
        all().stream()
            .filter(page -> counts(Html.parse(page)).equals(counts(Jsoup.parse(page))))
            .toList();
    if (pages.isEmpty()) {
      throw new IllegalStateException("There is no page on which Pollard and jsoup agree");
    }
    return pages;
  }

  static List<Integer> counts(ParentNode root) {
    return SELECTORS.stream().map(selector -> root.querySelectorAll(selector).getLength()).toList();
  }

  static List<Integer> counts(org.jsoup.nodes.Element root) {
    return SELECTORS.stream().map(selector -> root.select(selector).size()).toList();
  }

  /** jsoup's tree for the page, set to write it without indenting. */
  static org.jsoup.nodes.Document withJsoup(String page) {
    org.jsoup.nodes.Document document = Jsoup.parse(page);
    document.outputSettings().prettyPrint(false);
    return document;
  }

  /** What two serializations of one page must have in common. */
  static List<Object> gist(String markup) {
    Document document = Html.parse(markup);
    return List.of(
        document.getTitle(),
        counts(document),
        document.querySelectorAll("a[rel=nofollow]").getLength());
  }
}
