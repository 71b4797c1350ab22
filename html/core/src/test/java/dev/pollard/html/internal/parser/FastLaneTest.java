package dev.pollard.html.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.vendor.htmlparser.impl.UTF16Buffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** The stock tokenizer is the oracle: on any markup, the fast lane must lead to the same tree. */
class FastLaneTest {
  private static final List<String> PIECES =
      List.of(
          """
          <|>|/|</|/>|=|"|'|`| | |\t|\f|\n|\r|\r\n|\0|x|Y|é|\ud83d\ude00|\ud83d|-|--|!|?|;|#|]]>|
          <p>|</p>|<P |<div |<a |</a>|<b>|</b |<i>|<br/>|<li>|<pre>|<x-y |<button>|<select>|<option>|<form>|<input |
          <table>|<tr>|<td>|</table>|<template>|</template>|<body |<html |<frameset>|</body>|
          <svg |</svg>|<foreignObject>|<math>|<annotation-xml encoding=text/html>|<mi>|<![CDATA[|
          <script>|</script>|</SCRIPT |</script|<script |<style>|</style>|<title>|</title>|</title/|<textarea>|</textarea>|<xmp>|</xmp>|
          <!--|-->|--!>|<!-->|<!--->|<!|<?|<!doctype html>|
          a=b| a="|ID='| class=| viewbox=1| xlink:href=x| xmlns:a=b| type=hidden|
          &|&amp|&amp;|&AMP;|&not|&notin;|&noti|&lt=|&copy1|&nGt;|&Afr;|&zwnj;|&nope;|&#|&#x|&#65|&#X41;|&#0;|&#10;|&#13;|&#x80;|&#x81|&#xD800;|&#x110000;|&#99999999999;|&#x1F600;\
          """
              .replace("|\n<", "|<")
              .replace("|\na", "|a")
              .replace("|\n&", "|&")
              .split("\\|"));

  private static String generate(Random random) {
    StringBuilder markup = new StringBuilder();
    for (int i = random.nextInt(40); i >= 0; i--) {
      markup.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return markup.substring(0, markup.length() - random.nextInt(Math.min(4, markup.length())));
  }

  private static String withStockTokenizer(String markup) throws SAXException {
    Document document = HtmlSupport.get().createHtmlDocument();
    DomBuilder builder = new DomBuilder(document, null, ParseOptions.DEFAULT);
    StockTokenizer tokenizer = new StockTokenizer(builder);
    tokenizer.start();
    char[] chars = markup.replace("\r\n", "\n").replace('\r', '\n').toCharArray();
    UTF16Buffer buffer = new UTF16Buffer(chars, 0, chars.length);
    while (buffer.hasMore()) {
      tokenizer.tokenizeBuffer(buffer);
    }
    tokenizer.eof();
    builder.settle();
    return TreeDump.of(document);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void laneAndStockTokenizerBuildTheSameTree(long seed) throws SAXException {
    Random random = new Random(seed);
    for (int i = 0; i < 10_000; i++) {
      String markup = generate(random);

      assertThat(TreeDump.of(Html.parse(markup))).as(markup).isEqualTo(withStockTokenizer(markup));
    }
  }

  @Test
  void oneSpellingIsReadInTheWayOfEachPlace() {
    String markup = "<p title='&copy=1'>&copy=1<!--&copy=1--></p>";

    assertThat(Html.parse(markup.repeat(50)).getBody().getInnerHTML())
        .isEqualTo("<p title=\"&amp;copy=1\">©=1<!--&copy=1--></p>".repeat(50));
  }

  @Test
  void elementsThatShareTheirValuesChangeAlone() {
    Document document = Html.parse("<p class=a></p>".repeat(100));

    document.querySelector("p:nth-child(50)").setAttribute("class", "c");
    document.querySelector("p:nth-child(60)").removeAttribute("class");

    assertThat(document.querySelectorAll("p.a").getLength()).isEqualTo(98);
  }

  @Test
  void markupLongEnoughToShareItsStringsGivesTheSameTree() throws SAXException {
    Random random = new Random(6);
    for (int i = 0; i < 1_000; i++) {
      String markup = generate(random).repeat(20) + " ".repeat(1024);

      assertThat(TreeDump.of(Html.parse(markup))).as(markup).isEqualTo(withStockTokenizer(markup));
    }
  }

  @Test
  void undecodedUtf8GivesTheTreeOfItsText() throws SAXException {
    Random random = new Random(7);
    ParseOptions utf8 = ParseOptions.builder().charset("UTF-8").build();
    List<String> sequences =
        List.of("\u00C3\u00A9", "\u00F0\u009F\u0098\u0080", "\u00E2\u0082", "\u00FF");
    for (int i = 0; i < 3_000; i++) {
      StringBuilder markup = new StringBuilder(generate(random));
      for (String sequence : sequences) {
        markup.insert(random.nextInt(markup.length() + 1), sequence);
      }
      String prefix = i % 2 == 0 ? "\u00EF\u00BB\u00BF" : "";
      String whole = prefix + markup.toString().repeat(i % 10 == 0 ? 20 : 1);
      byte[] bytes = whole.getBytes(StandardCharsets.ISO_8859_1);

      assertThat(TreeDump.of(Html.parse(bytes, utf8)))
          .as(whole)
          .isEqualTo(withStockTokenizer(Encoding.UTF_8.decode(bytes)));
    }
  }

  @Test
  void lineEndCutInTwoCountsOnce() {
    Document document = HtmlSupport.get().createHtmlDocument();
    HtmlParser parser = new HtmlParser(document, ParseOptions.DEFAULT);

    List.of("a\r", "\n\nb\r", "", "\n", "\nc").forEach(parser::append);
    parser.finish();

    assertThat(document.getBody().getTextContent()).isEqualTo("a\n\nb\n\nc");
  }

  @Test
  void markupInPiecesGivesTheSameTree() throws SAXException {
    Random random = new Random(5);
    for (int i = 0; i < 10_000; i++) {
      // A pause shows text in a table at once, before it is known whether more than space follows.
      String markup = generate(random).replace("<table>", "").replace("<template>", "");
      Document document = HtmlSupport.get().createHtmlDocument();
      HtmlParser parser = new HtmlParser(document, ParseOptions.DEFAULT);
      for (int at = 0, end; at < markup.length(); at = end) {
        end = Math.min(markup.length(), at + 1 + random.nextInt(20));
        parser.append(markup.substring(at, end));
        parser.run();
      }
      parser.finish();

      assertThat(TreeDump.of(document)).as(markup).isEqualTo(withStockTokenizer(markup));
    }
  }
}
