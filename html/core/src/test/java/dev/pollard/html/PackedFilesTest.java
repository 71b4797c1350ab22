package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.xml.Xml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedFilesTest {
  private static final String ARCHIVE =
      """
      From: <Saved by a browser>
      MIME-Version: 1.0
      Content-Type: multipart/related;
      \ttype="text/html";
      \tboundary="--b--"

      ----b--
      Content-Type: text/css

      p { color: red }
      ----b--
      Content-Type: text/html; charset=windows-1252
      Content-Transfer-Encoding: quoted-printable
      Content-Location: https://shop.test/tea/

      <a href=3D"green">Th=E9 ve=
      rt</a>
      ----b----
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("input"), bytes);
  }

  @Test
  void gzipIsUnpacked() throws IOException {
    Path file = file(gzip("<p>é</p>"));
    assertThat(Html.parse(file).text()).isEqualTo("é");
    assertThat(Xml.parse(file).text()).isEqualTo("é");
    try (Stream<Element> matches = Html.stream(file, "p")) {
      assertThat(matches.map(Element::text)).containsExactly("é");
    }
  }

  @Test
  void theLimitIsOnTheUnpackedLength() throws IOException {
    Path file = file(gzip("x".repeat(100_000)));
    ParseOptions options =
        ParseOptions.builder().limits(ParseLimits.builder().maxInputLength(9999).build()).build();
    assertThatThrownBy(() -> Html.parse(file, options)).hasMessageContaining("maxInputLength");
  }

  @Test
  void cutOffGzipIsAnError() throws IOException {
    Path file = file(Arrays.copyOf(gzip("<p>Some text that is cut off"), 20));
    assertThatThrownBy(() -> Html.parse(file)).hasMessage("the gzip data is cut off");
  }

  @Test
  void mhtmlGivesItsPageWithItsEncodingAndUrl() throws IOException {
    for (byte[] bytes : List.of(ARCHIVE.getBytes(StandardCharsets.UTF_8), gzip(ARCHIVE))) {
      Document page = Html.parse(file(bytes));
      assertThat(page.text()).isEqualTo("Thé vert");
      assertThat(page.selectFirst("a").absUrl("href")).isEqualTo("https://shop.test/tea/green");
    }
  }

  @Test
  void mhtmlOfOnePartMayBeBase64() throws IOException {
    String archive =
        "MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: BASE64\n\nPHA+\nSGk=";
    assertThat(Html.parse(file(gzip(archive))).select("p").text()).isEqualTo("Hi");
  }

  @Test
  void mhtmlWithoutAWholePageIsAnError() {
    assertThatThrownBy(() -> Html.parse(file(gzip(ARCHIVE.replace("text/html;", "image/png;")))))
        .hasMessage("the MHTML archive holds no HTML page");
    assertThatThrownBy(() -> Html.parse(file(gzip(ARCHIVE.substring(0, ARCHIVE.length() - 20)))))
        .hasMessage("the MHTML archive is cut off");
  }

  @Test
  void textThatOnlyStartsLikeAHeaderIsHtml() throws IOException {
    assertThat(Html.parse(file(gzip("Warning: <b>x</b>\n\ny"))).text()).isEqualTo("Warning: x y");
  }

  @Test
  void gzipThatEndsInItsHeaderIsNamedAsCutOff() throws IOException {
    byte[] start = Arrays.copyOf(gzip("<p>"), 5);
    assertThatThrownBy(() -> Html.parse(new ByteArrayInputStream(start)))
        .hasMessage("the gzip data is cut off");
  }
}
