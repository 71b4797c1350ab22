package dev.pollard.html;

import java.util.List;
import java.util.Random;

/** Generates markup in which tags are misnested, left open and out of place. */
public final class RandomMarkup {
  private static final List<String> TAGS =
      List.of(
          ("a b i em p div li ul ol dl dd dt h1 h2 pre br hr img table tbody tr td th caption col"
                  + " colgroup span blockquote ruby rt form button select option textarea nobr font"
                  + " script style title template noscript iframe svg math mtext foreignObject"
                  + " marquee object x-y")
              .split(" "));
  private static final List<String> ATTRIBUTES =
      List.of(
          "",
          "",
          " href='/a?b=1&c=2'",
          " href=https://x.test/",
          " href=' JaVa&#9;script:go()'",
          " src=\"data:text/html,x\"",
          " srcset='a.png 1x, ftp://x.test/b.png 2x'",
          " onclick=go()",
          " title='<\"&amp;>'",
          " class=c rel=me",
          " STYLE = \"color:red\"");
  private static final List<String> TEXTS =
      List.of(
          "x",
          "one two",
          " ",
          "\n",
          "\r\n",
          "&amp;",
          "&lt;b>",
          "&#13;",
          "é😀",
          "a < b",
          "<!--c-->");

  private RandomMarkup() {}

  public static String of(Random random, int tokens) {
    StringBuilder markup = new StringBuilder();
    for (int i = 0; i < tokens; i++) {
      switch (random.nextInt(5)) {
        case 0, 1 -> markup.append("<" + pick(random, TAGS) + pick(random, ATTRIBUTES) + ">");
        case 2 -> markup.append("</" + pick(random, TAGS) + ">");
        default -> markup.append(pick(random, TEXTS));
      }
    }
    return markup.toString();
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
