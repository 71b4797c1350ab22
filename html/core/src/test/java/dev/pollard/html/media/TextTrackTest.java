package dev.pollard.html.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.Html;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTrackTest {
  private static final String VIDEO = "<video src=5.mp3><track default src=captions.vtt></video>";

  @Test
  void cuesEnterAndExitAtTheirExactTimes() {
    try (MediaPage page = new MediaPage(VIDEO)) {
      List<String> log = watch(page);
      page.play();

      page.advance(5000);

      assertThat(log)
          .containsExactly(
              "enter one",
              "1.1 [one]",
              "exit one",
              "enter two",
              "2.0 [two]",
              "exit two",
              "2.01 []");
    }
  }

  @Test
  void seekingPassesOverTheCuesInBetween() {
    try (MediaPage page = new MediaPage(VIDEO)) {
      List<String> log = watch(page);

      page.media.setCurrentTime(2.005);
      page.advance(0);

      assertThat(log).containsExactly("enter two", "2.005 [two]");
    }
  }

  @Test
  void cueAddedDuringPlaybackCanPauseIt() {
    try (MediaPage page = new MediaPage("<video src=5.mp3 autoplay></video>")) {
      page.advance(10);
      VTTCue cue = new VTTCue(0, 0.1, "");
      cue.setPauseOnExit(true);
      page.media.addTextTrack(TextTrackKind.METADATA).addCue(cue);

      assertThat(page.advance(1000)).isEqualTo("pause");
      assertThat(page.media.getCurrentTime()).isEqualTo(0.1);
    }
  }

  @Test
  void cueListStaysSortedAsTimesChange() {
    HTMLMediaElement video = (HTMLMediaElement) Html.parse("").createElement("video");
    TextTrack track = video.addTextTrack(TextTrackKind.CAPTIONS);
    List<VTTCue> cues =
        List.of(new VTTCue(2, 3, "a"), new VTTCue(1, 2, "b"), new VTTCue(1, 9, "c"));
    cues.forEach(track::addCue);
    assertThat(track.getCues()).containsExactly(cues.get(2), cues.get(1), cues.get(0));

    cues.get(0).setStartTime(0);
    track.removeCue(cues.get(2));

    assertThat(track.getCues()).containsExactly(cues.get(0), cues.get(1));
    assertThatThrownBy(() -> track.removeCue(cues.get(2)))
        .hasToString("NotFoundError: removeCue: the cue is not in this track");
  }

  @Test
  void trackLoadsOnlyOnceItIsEnabled() {
    try (MediaPage page = new MediaPage("<video><track src=captions.vtt></video>")) {
      HTMLTrackElement element = (HTMLTrackElement) page.media.getFirstChild();
      assertThat(element.getReadyState()).isEqualTo(HTMLTrackElement.NONE);

      element.getTrack().setMode(TextTrackMode.HIDDEN);
      page.advance(0);

      assertThat(element.getReadyState()).isEqualTo(HTMLTrackElement.LOADED);
      assertThat(element.getTrack().getCues().getLength()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.vtt", "https://other.test/captions.vtt", "data:,SubRip", ""})
  void unreadableTrackFailsWithoutHoldingUpTheVideo(String src) {
    try (MediaPage page = new MediaPage(VIDEO.replace("captions.vtt", "'" + src + "'"))) {
      HTMLTrackElement element = (HTMLTrackElement) page.media.getFirstChild();

      assertThat(element.getReadyState()).isEqualTo(HTMLTrackElement.ERROR);
      assertThat(element.getTrack().getCues()).isEmpty();
      assertThat(page.media.getReadyState()).isEqualTo(HTMLMediaElement.HAVE_ENOUGH_DATA);
    }
  }

  private static List<String> watch(MediaPage page) {
    List<String> log = new ArrayList<>();
    TextTrack track = page.media.getTextTracks().item(0);
    for (TextTrackCue cue : track.getCues()) {
      cue.addEventListener("enter", event -> log.add("enter " + cue.getId()));
      cue.addEventListener("exit", event -> log.add("exit " + cue.getId()));
    }
    track.addEventListener(
        "cuechange",
        event ->
            log.add(
                page.media.getCurrentTime()
                    + " "
                    + track.getActiveCues().stream().map(TextTrackCue::getId).toList()));
    return log;
  }
}
