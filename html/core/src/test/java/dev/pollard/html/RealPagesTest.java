package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.pollard.dom.Document;
import dev.pollard.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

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
}
