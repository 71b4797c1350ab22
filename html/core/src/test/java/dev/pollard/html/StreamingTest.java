package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.xml.Xml;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
  private static final String ROW = "<tr><td>4711<td class=name>Green tea, 100 g<td>3.50 €</tr>\n";

  private static InputStream bytes(String markup) {
    return new ByteArrayInputStream(markup.getBytes(StandardCharsets.UTF_8));
  }

  /** The start, and then the part so many times, without ever holding them all. */
  private static InputStream repeating(String start, String part, long times) {
    byte[] block = part.repeat(1000).getBytes(StandardCharsets.UTF_8);
    InputStream blocks =
        new InputStream() {
          private InputStream current = InputStream.nullInputStream();
          private long left = times / 1000;

          @Override
          public int read() throws IOException {
            return current().read();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            return current().read(buffer, offset, length);
          }

          private InputStream current() throws IOException {
            if (current.available() == 0 && left-- > 0) {
              current = new ByteArrayInputStream(block);
            }
            return current;
          }
        };
    return new SequenceInputStream(bytes(start), blocks);
  }

  /** Hands over a few bytes at a time, as a slow pipe does. */
  private static InputStream trickling(String markup, Random random) {
    return new FilterInputStream(bytes(markup)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(40)));
      }
    };
  }

  private static String wellNested(Random random, int depth) {
    StringBuilder markup = new StringBuilder();
    for (int i = random.nextInt(5); depth > 0 && i > 0; i--) {
      String name = RandomMarkup.pick(random, List.of("div", "section", "span", "x-y"));
      markup
          .append("<" + name + RandomMarkup.pick(random, List.of("", " class=a", " title='<b>'")))
          .append(RandomMarkup.pick(random, List.of(">", ">é😀", ">tea &amp;\r\n", "><!--<-->")))
          .append(wellNested(random, depth - 1))
          .append("</" + name + ">");
    }
    return markup.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "span",
        "div > .a, section span",
        "div + span ~ *",
        "span:nth-child(2n+1):not(div *)",
        "div:first-of-type > :nth-of-type(2)",
        ":nth-child(2 of .a, span) span:gt(0)",
        ":is(div, section > .a) x-y:eq(1)",
        "span:has(> .a:last-child):contains(tea)",
        "section:not(:empty)"
      })
  void givesWhatSelectGivesHoweverTheInputIsCut(String selector) throws IOException {
    Random random = new Random(1);
    int matches = 0;
    for (int round = 0; round < 12; round++) {
      // The padding takes up the first piece, which is read at once to find the encoding.
      String markup = " ".repeat(1 << 15) + "<main>" + wellNested(random, 5) + "</main>";
      List<String> html =
          Html.parse(markup).select(selector).stream().map(Html::serialize).toList();
      assertThat(Html.stream(trickling(markup, random), selector).map(Html::serialize))
          .containsExactlyElementsOf(html);
      String xml = markup.replace("=a", "='a'").replace("<b>", "");
      assertThat(Xml.stream(trickling(xml, random), selector).map(Xml::serialize))
          .containsExactlyElementsOf(
              Xml.parse(xml).select(selector).stream().map(Xml::serialize).toList());
      matches += html.size();
    }
    assertThat(matches).isPositive();
  }

  @Test
  void repairsMarkupAsTheParserDoes() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      String markup = " ".repeat(1 << 15) + "<meta charset=utf-8>" + RandomMarkup.of(random, 60);
      assertThat(Html.stream(trickling(markup, random), "html > *").map(Element::getOuterHTML))
          .as(markup.strip())
          .containsExactlyElementsOf(
              Html.parse(markup).select("html > *").stream().map(Element::getOuterHTML).toList());
    }
  }

  @Test
  void strayTextInATableDoesNotRestartTheCountOfRows() throws IOException {
    assertThat(Html.stream(repeating("<table>", ROW + "stray", 5000), "tr:nth-child(1000n)"))
        .hasSize(5);
  }

  @Test
  void elementsThatAreNeverClosedHoldNothingBack() throws IOException {
    ParseLimits limits = ParseLimits.builder().maxNodes(20_000).build();
    InputStream page = repeating("", "<div><a href=/tea>Tea</a>", 30_000);
    assertThat(
            Html.stream(page, "a", ParseOptions.builder().limits(limits).build())
                .map(Element::text))
        .hasSize(30_000)
        .containsOnly("Tea");
  }

  @Test
  void stopsEarlyInEndlessInput() throws IOException {
    assertThat(
            Html.stream(
                    repeating(
                        "<base href=https://a.test/b/><p>", "<a href=c>x</a>", Long.MAX_VALUE),
                    "a")
                .skip(9000)
                .limit(2)
                .map(link -> link.absUrl("href")))
        .containsExactly("https://a.test/b/c", "https://a.test/b/c");
  }

  @Test
  void limitsApplyToEachMatch() throws IOException {
    ParseOptions options =
        ParseOptions.builder().limits(ParseLimits.builder().maxNodes(20_000).build()).build();
    assertThat(Html.stream(repeating("<table>", ROW, 9000), "tr", options).count()).isEqualTo(9000);
    assertThatThrownBy(() -> Html.stream(repeating("<table>", ROW, 9000), "table", options).count())
        .hasMessageContaining("maxNodes");
  }

  @ParameterizedTest
  @CsvSource({
    "li:last-child, :last-child depends on the siblings that come later",
    "li:not(:nth-last-of-type(2)), :nth-last-of-type(2) depends on the siblings",
    "ul:has(b) > li, :has(b) needs the whole of an element",
    "li:has(+ li), :has(+ li) needs the whole of an element",
    "li:contains(x) b, :contains(x) needs the whole of an element",
    "option:checked, :checked may depend on"
  })
  void refusesASelectorThatNeedsWhatComesLater(String selector, String reason) {
    assertThatThrownBy(() -> Html.stream(bytes(""), selector))
        .hasMessageContaining("cannot be streamed: " + reason);
  }

  @Test
  void matchesBeforeAFaultInXmlComeFirst() throws IOException {
    Iterator<Element> items = Xml.stream(bytes("<r><i>1</i><i>&</i></r>"), "i").iterator();
    assertThat(items.next().text()).isEqualTo("1");
    assertThatThrownBy(items::next).hasMessageContaining("bare \"&\"");
  }

  @Test
  void aSmallHeapStreamsAHugeTableAndRefusesToParseIt() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .endsWith("300000", "100000", "refused", "refused", "refused");
  }

  /** Runs in a JVM of its own. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) throws IOException {
      String kilobyte = "<tr><td>1</td><td>" + "long text ".repeat(98) + "</td></tr>";
      System.out.println(Html.stream(repeating("<table>", kilobyte, 300_000), "tr").count());
      System.out.println(
          Xml.stream(repeating("<table>", kilobyte, 101_000), "tr").limit(100_000).count());
      tryParsing(() -> Html.parse(repeating("<table>", kilobyte, 300_000)));
      tryParsing(() -> Html.parse(repeating("<table>", "<tr><td>1", 1_000_000)));
      tryParsing(() -> Xml.parse(repeating("<table>", "<a b='c'>1</a>", 9_000_000)));
    }

    private static void tryParsing(Callable<Document> parse) {
      try {
        System.out.println(parse.call());
      } catch (Exception e) {
        System.out.println(e.getMessage().contains("does not fit in a heap") ? "refused" : e);
      }
    }
  }
}
