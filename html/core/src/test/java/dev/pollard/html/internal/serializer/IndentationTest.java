package dev.pollard.html.internal.serializer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.WriteOptions;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndentationTest {
  private static final WriteOptions INDENTED = WriteOptions.builder().indent(2).build();

  private static String indentedBody(String markup) {
    return Html.serialize(Html.parse(markup).getBody(), INDENTED);
  }

  private static String shownText(HTMLDocument page) {
    return InnerText.isRendered(page.getBody()) ? page.getBody().getInnerText() : "";
  }

  @Test
  void breaksLinesAroundBlocksOnly() {
    String markup =
        "<!doctype html><title>T</title> a <b>b</b> <ul> <li>c <i>d</i><li><p>e</ul><!--f--><pre> <p>g</p></pre>";
    assertThat(Html.serialize(Html.parse(markup), INDENTED))
        .isEqualTo(
            """
            <!DOCTYPE html>
            <html>
              <head>
                <title>T</title>
              </head>
              <body>
                a <b>b</b>
                <ul>
                  <li>c <i>d</i></li>
                  <li>
                    <p>e</p>
                  </li>
                </ul>
                <!--f-->
                <pre> <p>g</p></pre>
              </body>
            </html>""");
  }

  @Test
  void leavesAloneWhatTheStylesMakeInline() {
    assertThat(indentedBody("<style>li {display: inline-block}</style><ul><li>a<li>b</ul>"))
        .isEqualTo("<body>\n  <ul><li>a</li><li>b</li></ul>\n</body>");
  }

  @Test
  void keepsTextNextToGeneratedContent() {
    assertThat(indentedBody("<style>body::before {content: '$'}</style>5<hr>"))
        .isEqualTo("<body>5\n  <hr>\n</body>");
  }

  @Test
  void indentsADetachedElement() {
    Element list = Html.parseFragment("<ol><li>a</ol>").getFirstElementChild();
    assertThat(Html.serialize(list, INDENTED)).isEqualTo("<ol>\n  <li>a</li>\n</ol>");
  }

  @Test
  void realPagesShowTheSameTextAndIndentToThemselves() throws IOException {
    try (Stream<Path> pages = Files.list(SharedData.path("pages"))) {
      for (Path page : pages.toList()) {
        HTMLDocument original = Html.parse(Files.readString(page));
        HTMLDocument plain = Html.parse(Html.serialize(original));
        String indented = Html.serialize(plain, INDENTED);
        HTMLDocument again = Html.parse(indented);
        assertThat(shownText(again)).as("%s", page).isEqualTo(shownText(plain));
        assertThat(Html.serialize(again, INDENTED)).as("%s", page).isEqualTo(indented);
      }
    }
  }
}
