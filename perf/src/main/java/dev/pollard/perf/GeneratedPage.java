package dev.pollard.perf;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A page like a news site's, of any length. */
final class GeneratedPage {
  private static final List<String> WORDS =
      List.of(
          "the", "willow", "river", "café", "grows", "beside", "&amp;", "light", "of", "morning",
          "—");

  private GeneratedPage() {}

  static String of(int length, long seed) {
    Random random = new Random(seed);
    StringBuilder page =
        new StringBuilder(
"""
<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>News</title>
<style>.title { margin: 0 } .aside { display: none }</style></head>
<body><main id="content">
""");
    while (page.length() < length) {
      int id = random.nextInt(1_000_000);
      page.append("  <div class=\"story\" id=\"s")
          .append(id)
          .append("\">\n    <h2 class=\"title\">")
          .append(words(random, 6))
          .append("</h2>\n    <img src=\"/images/")
          .append(id)
          .append(".jpg\" alt=\"")
          .append(words(random, 4))
          .append("\">\n    <p>")
          .append(words(random, 50))
          .append(" <em>")
          .append(words(random, 3))
          .append("</em></p>\n    <ul>\n");
      for (int i = random.nextInt(5); i >= 0; i--) {
        page.append("      <li><a href=\"https://example.test/")
            .append(id + i)
            .append("\">")
            .append(words(random, 3))
            .append("</a></li>\n");
      }
      page.append("    </ul>\n    <script>if (seen < ")
          .append(id)
          .append(") { track({story: ")
          .append(id)
          .append("}); }</script>\n  </div>\n");
    }
    return page.append("</main></body></html>\n").toString();
  }

  private static String words(Random random, int count) {
    return random
        .ints(count, 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }
}
