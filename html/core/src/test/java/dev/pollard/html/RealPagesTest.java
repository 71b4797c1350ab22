package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Saved pages come out as Chromium gives them. */
class RealPagesTest {
  private record Page(String title, String outerHtmlSha256, List<Integer> counts) {}

  private record Expected(List<String> selectors, Map<String, Page> pages) {}

  @TestFactory
  Stream<DynamicTest> pageMatchesChromiumAndSurvivesWriting() throws IOException {
    Expected expected =
        new Gson()
            .fromJson(Files.readString(SharedData.path("pages-expected.json")), Expected.class);
    assertThat(expected.pages).hasSize(20);
    return expected.pages.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      Document document =
                          Html.parse(Files.readString(SharedData.path("pages/" + name)));
                      byte[] html =
                          document
                              .getDocumentElement()
                              .getOuterHTML()
                              .getBytes(StandardCharsets.UTF_8);
                      String hash =
                          HexFormat.of()
                              .formatHex(MessageDigest.getInstance("SHA-256").digest(html));
                      List<Integer> counts =
                          expected.selectors.stream()
                              .map(s -> document.querySelectorAll(s).getLength())
                              .toList();

                      assertThat(new Page(document.getTitle(), hash, counts))
                          .isEqualTo(expected.pages.get(name));
                      assertThat(document.cloneNode(true).isEqualNode(document)).isTrue();
                      assertThat(Html.parse(Html.serialize(document)).getBody().getTextContent())
                          .isEqualTo(document.getBody().getTextContent());
                    }));
  }

  private static Stream<DynamicTest> forEachPage(ThrowingConsumer<Path> test) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("pages"))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".html")).sorted().toList();
      assertThat(pages).hasSize(20);
      return DynamicTest.stream(pages.stream(), page -> page.getFileName().toString(), test);
    }
  }

  @TestFactory
  Stream<DynamicTest> pageComesBackByteForByteAndAnEditChangesOnlyItself() throws IOException {
    return forEachPage(
        file -> {
          Document page = Html.parse(file, ParseOptions.builder().preserveSource(true).build());
          assertThat(written(page)).isEqualTo(Files.readString(file, StandardCharsets.ISO_8859_1));
          page.select("a, div, img").attr("data-edited", "1");
          assertThat(written(page).replace(" data-edited=\"1\"", ""))
              .isEqualTo(Files.readString(file, StandardCharsets.ISO_8859_1));
        });
  }

  private static String written(Document page) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Html.write(page, bytes);
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  @TestFactory
  Stream<DynamicTest> inliningLeavesComputedStylesAsTheyWere() throws IOException {
    List<String> properties =
        List.of(
            ("display position color background-color font-size font-family line-height"
                    + " margin-top padding-left border-top-width text-align")
                .split(" "));
    return forEachPage(
        file -> {
          Document page = Html.parse(file);
          List<String> before = InlineStylesTest.computed(page, properties);
          Html.inlineStyles(page);
          assertThat(InlineStylesTest.computed(page, properties)).isEqualTo(before);
        });
  }

  @TestFactory
  Stream<DynamicTest> streamingFindsWhatSelectFinds() throws IOException {
    String selector = "p > a, li:nth-child(2n), h2 + p, meta, script";
    return forEachPage(
        file -> {
          try (Stream<Element> matches = Html.stream(file, selector)) {
            assertThat(matches.map(Element::getOuterHTML).collect(Collectors.joining("\n")))
                .isEqualTo(Html.parse(file).select(selector).outerHtml());
          }
        });
  }
}
