package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebFontsTest extends ScriptedSite {
  private static final String PAGE =
      """
      <style>
        @font-face { font-family: Tea; src: url(tea.eot) format("embedded-opentype"), url(gone.ttf), url(tea.ttf) }
        @font-face { font-family: Tea; font-weight: bold; src: url(bold.ttf) }
        @font-face { font-family: Tea; unicode-range: U+400-4FF; src: url(cyrillic.ttf) }
      </style>
      <p style="font-family: Tea">Assam</p>
      <script>var statuses = () => log([...document.fonts].map(face => face.status).join(' '))</script>
      """;

  /** The faces load, though layout can read nothing from a file that has only a signature. */
  private List<String> statusesAfter(String script) {
    Stream.of("tea.ttf", "bold.ttf", "cyrillic.ttf").forEach(url -> site.html(url, "OTTO"));
    return run(PAGE + "<script>" + script + "</script>").stream()
        .filter(line -> line.matches("(un)?loaded.*|loading.*"))
        .toList();
  }

  @Test
  void pageThatMeasuresNothingLoadsNoFont() {
    assertThat(statusesAfter("setTimeout(statuses, 100)"))
        .containsExactly("unloaded unloaded unloaded");
  }

  @Test
  void firstMeasurementWaitsForTheFaceThatItNeeds() {
    assertThat(statusesAfter("document.body.offsetHeight; statuses()"))
        .containsExactly("loaded unloaded unloaded");
  }

  @Test
  void readyWaitsForTheFacesInUse() {
    assertThat(statusesAfter("document.fonts.ready.then(statuses)"))
        .containsExactly("loaded unloaded unloaded");
  }

  @Test
  void loadFiresTheEventsOfTheSet() {
    String script =
        """
        document.fonts.onloading = event => log(event.type);
        document.fonts.addEventListener('loadingdone', event => log(event.type, event.fontfaces[0].weight), {once: true});
        document.querySelector('p').remove();
        document.fonts.load('bold 1em Tea');""";

    assertThat(statusesAfter(script)).containsExactly("loading", "loadingdone bold");
  }
}
