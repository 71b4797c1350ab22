package dev.pollard.html.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebVTTTest {
  @Test
  void readsCuesWithIdsTimesAndText() throws IOException {
    String file =
        "\uFEFFWEBVTT Title\r\nKind: captions\r\n\r\nNOTE no cue\r\n\r\nintro\r\n"
            + "00:01.100 --> 100:00:02.500\r\nGrüß\r\ndich\r\n00:03.000-->00:04.000\rlast";

    List<VTTCue> cues =
        WebVTT.parse(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8))).getCues();

    assertThat(cues).extracting(VTTCue::getId).containsExactly("intro", "");
    assertThat(cues)
        .extracting(VTTCue::toString)
        .containsExactly("1.1 --> 360002.5 Grüß\ndich", "3.0 --> 4.0 last");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "WEBVTTx", " WEBVTT", "1\n00:00:01,000 --> 00:00:02,000\nSubRip"})
  void fileWithoutSignatureIsRefused(String text) {
    assertThatThrownBy(() -> WebVTT.parse(text))
        .hasToString("SyntaxError: WebVTT.parse: line 1 does not start with the word WEBVTT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"00:60.000", "0:01.000", "00:01.00", "00:01.0000", "00:00:01,000", "-00:01.000"})
  void cueWithBadTimeIsSkipped(String time) {
    WebVTT file =
        WebVTT.parse("WEBVTT\n\n00:00.000 --> " + time + "\nbad\n\n00:00.000 --> 00:01.000\ngood");

    assertThat(file.getCues()).extracting(VTTCue::getText).containsExactly("good");
  }

  @Test
  void badSettingLeavesTheEarlierOne() {
    VTTCue cue =
        WebVTT.parse(
                "WEBVTT\n\n00:00.000 --> 00:01.000 line:25%,end line:1,top position:10%,line-left"
                    + " size:50% size:101% align:right align:Left vertical:rl\n")
            .getCues()
            .get(0);

    assertThat(List.of(cue.getLine(), cue.getSnapToLines(), cue.getLineAlign(), cue.getPosition()))
        .containsExactly(25.0, false, LineAlignSetting.END, 10.0);
    assertThat(
            List.<Object>of(
                cue.getPositionAlign(), cue.getSize(), cue.getAlign(), cue.getVertical()))
        .containsExactly(
            PositionAlignSetting.LINE_LEFT, 50.0, AlignSetting.RIGHT, DirectionSetting.RL);
  }

  @Test
  void regionsAndStylesCountOnlyBeforeTheFirstCue() {
    WebVTT file =
        WebVTT.parse(
            """
            WEBVTT

            REGION
            id:top width:40% lines:2
            regionanchor:10%,20% scroll:up

            STYLE
            ::cue { color: red }

            00:00.000 --> 00:01.000 region:top
            a

            STYLE
            late
            """);
    VTTRegion region = file.getRegions().get(0);

    assertThat(file.getStyleSheets()).containsExactly("::cue { color: red }");
    assertThat(file.getCues().get(0).getRegion()).isSameAs(region);
    assertThat(
            List.<Object>of(
                region.getWidth(),
                region.getLines(),
                region.getRegionAnchorY(),
                region.getScroll()))
        .containsExactly(40.0, 2, 20.0, ScrollSetting.UP);
  }

  @Test
  void cueTextBecomesNodesOrPlainText() {
    VTTCue cue =
        new VTTCue(0, 1, "<v.loud Ann  Lee>a &amp; <x><ruby>漢<rt>kan</ruby><01:02.003></i>b");
    Document document = Html.parse("");

    document.getBody().appendChild(cue.getCueAsHTML(document));

    assertThat(document.querySelector("span").getAttribute("title")).isEqualTo("Ann Lee");
    assertThat(
            document.querySelector("span.loud").getChildNodes().stream()
                .map(n -> n.getNodeName() + " " + n.getTextContent()))
        .containsExactly("#text a & ", "RUBY 漢kan", "timestamp 00:01:02.003", "#text b");
    assertThat(cue.getPlainText()).isEqualTo("a & 漢b");
  }

  @Test
  void deeplyNestedCueTextNeedsNoStack() {
    assertThat(new VTTCue(0, 1, "<b>".repeat(100_000) + "x").getPlainText()).isEqualTo("x");
  }
}
