package dev.pollard.html.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedPagesTest {
  private static Document page(String name) throws IOException {
    return Html.parse(Files.readString(SharedData.path("pages/" + name + ".html")));
  }

  @ParameterizedTest
  @CsvSource({
    "cnet-svg-classes, Twitter Lite se estrena en 11 países de América Latina, César Salza",
    "ehow-1, How to Build a Terrarium, By Lucy Akins"
  })
  void articlesNameTheirHeadlineAndAuthor(String name, String headline, String author)
      throws IOException {
    MicrodataItem article = Microdata.of(page(name)).getItems("http://schema.org/Article").get(0);

    assertThat(article.getText("headline").strip()).isEqualTo(headline);
    assertThat(article.getItem("author").getText("name")).isEqualTo(author);
  }

  @Test
  void breadcrumbsKeepTheirOrder() throws IOException {
    MicrodataItem trail = Microdata.of(page("ehow-1")).getItems().get(1);

    assertThat(trail.getItems("child"))
        .extracting(crumb -> crumb.getText("title"))
        .containsExactly(
            "Crafts", "Other DIY Crafts", "Other DIY Projects", "How to Build a Terrarium");
  }

  @ParameterizedTest
  @CsvSource({"telegraph, 4", "medicalnewstoday, 2", "blogger, 0"})
  void anItemWithItempropIsNeverAtTheTop(String name, int count) throws IOException {
    assertThat(Microdata.of(page(name)).getItems()).hasSize(count);
  }

  @Test
  void anItemThatNothingContainsCanBeReadFromItsElement() throws IOException {
    Element post = page("blogger").querySelector("[itemprop=blogPost]");

    assertThat(Microdata.of(post).getItems().get(0).getText("name").strip())
        .isEqualTo("Open Verilog flow for Silego GreenPak4 programmable logic devices");
  }

  @Test
  void aBlogsHeadingsNestByRank() throws IOException {
    assertThat(Outline.of(page("blogger")).toString())
        .startsWith(
            """
            Silicon Exposed
              Sunday, May 8, 2016
                Open Verilog flow for Silego GreenPak4 programmable logic devices
              So what's a GreenPak?
            """)
        .contains("    Post a Comment\n  (untitled aside)\n  References\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aktualne",
        "engadget",
        "gitlab-blog",
        "google-sre-book-1",
        "mercurial",
        "telegraph",
        "wikipedia-4"
      })
  void theOutlineHasEveryHeadingThatCountsInTreeOrder(String name) throws IOException {
    Document document = page(name);
    String counted =
        ":is(h1, h2, h3, h4, h5, h6, hgroup):not([hidden], :is([hidden], hgroup, blockquote, details, dialog, fieldset, figure, td) *)";

    assertThat(Outline.of(document).getSections().stream().flatMap(SavedPagesTest::headings))
        .isNotEmpty()
        .containsExactlyElementsOf(document.querySelectorAll(counted));
  }

  private static Stream<Element> headings(Section section) {
    return Stream.concat(
        Stream.ofNullable(section.getHeading()),
        section.getSections().stream().flatMap(SavedPagesTest::headings));
  }
}
