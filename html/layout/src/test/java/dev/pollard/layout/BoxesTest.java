package dev.pollard.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Each case is markup in a body 300 pixels wide, and the boxes that Chromium gives its elements
 * with an {@code id}.
 */
class BoxesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "boxes.txt", delimiter = '|', quoteCharacter = '`')
  void boxesAreChromiums(String behaviour, String markup, String expected) {
    Document document =
        Html.parse("<!doctype html><body style='margin: 0; width: 300px'>" + markup);
    String boxes =
        document.querySelectorAll("[id]").stream()
            .map(Layout::boxOf)
            .map(BoxesTest::rounded)
            .collect(Collectors.joining(", "));
    assertThat(boxes).as(behaviour).isEqualTo(expected);
  }

  private static String rounded(Rectangle box) {
    return box == null
        ? "none"
        : DoubleStream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
            .mapToObj(pixels -> Long.toString(Math.round(pixels)))
            .collect(Collectors.joining(" "));
  }
}
