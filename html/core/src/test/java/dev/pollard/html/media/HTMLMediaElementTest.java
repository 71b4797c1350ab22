package dev.pollard.html.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.Html;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class HTMLMediaElementTest {
  @Test
  void loadsPlaysAndEndsOnTheWindowsClock() {
    try (MediaPage page = new MediaPage("<audio></audio>")) {
      page.media.setSrc("5.mp3");
      CompletableFuture<Void> started = page.media.play();

      assertThat(page.advance(1100))
          .isEqualTo(
              "play waiting loadstart durationchange loadedmetadata loadeddata canplay playing canplaythrough");
      assertThat(started).isCompleted();
      assertThat(page.media.getCurrentTime()).isEqualTo(1.1);
      assertThat(page.advance(3899)).isEmpty();
      assertThat(page.advance(1)).isEqualTo("pause ended");
      assertThat(page.media.getEnded()).isTrue();
    }
  }

  @Test
  void timeupdateComesFourTimesASecondAtAnyRate() {
    try (MediaPage page = new MediaPage("<audio src=5.mp3></audio>")) {
      List<Double> times = new ArrayList<>();
      page.media.addEventListener("timeupdate", event -> times.add(page.media.getCurrentTime()));
      page.media.setPlaybackRate(2);
      page.play();

      page.advance(1000);

      assertThat(times).containsExactly(0.5, 1.0, 1.5, 2.0);
    }
  }

  @Test
  void playlistMovesOnAtEnded() {
    try (MediaPage page = new MediaPage("<audio src=180.mp3 autoplay></audio>")) {
      page.media.addEventListener("ended", event -> page.media.setSrc("200.mp3"));

      page.advance(240_000);

      assertThat(page.media.getCurrentSrc()).isEqualTo("https://media.test/200.mp3");
      assertThat(page.media.getCurrentTime()).isEqualTo(60);
    }
  }

  @Test
  void seekingIsClampedAndLeavesAGapInPlayed() {
    try (MediaPage page = new MediaPage("<audio src=5.mp3 autoplay></audio>")) {
      page.advance(1000);
      page.media.setCurrentTime(3);
      assertThat(page.media.getSeeking()).isTrue();
      assertThat(page.advance(500)).isEqualTo("seeking seeked");
      TimeRanges played = page.media.getPlayed();
      assertThat(List.of(played.start(0), played.end(0), played.start(1), played.end(1)))
          .containsExactly(0.0, 1.0, 3.0, 3.5);

      page.media.setCurrentTime(99);

      assertThat(page.advance(0)).isEqualTo("seeking seeked pause ended");
      assertThat(page.media.getCurrentTime()).isEqualTo(5);
    }
  }

  @Test
  void loopStartsOverAndNeverEnds() {
    try (MediaPage page = new MediaPage("<audio src=2.mp3 autoplay loop></audio>")) {
      assertThat(page.advance(4500)).isEqualTo("seeking seeked seeking seeked");
      assertThat(page.media.getCurrentTime()).isEqualTo(0.5);
    }
  }

  @Test
  void resourceWithNoDurationIsUnsupported() {
    try (MediaPage page = new MediaPage("<video></video>")) {
      page.media.setSrc("film.mp4");
      CompletableFuture<Void> started = page.media.play();

      assertThat(page.advance(0)).isEqualTo("play waiting loadstart error");
      assertThat(page.media.getError().getCode()).isEqualTo(MediaError.MEDIA_ERR_SRC_NOT_SUPPORTED);
      assertThatThrownBy(() -> started.getNow(null))
          .cause()
          .hasToString(
              "NotSupportedError: play: no duration is known for https://media.test/film.mp4");
    }
  }

  @Test
  void firstUsableSourceIsChosen() {
    try (MediaPage page =
        new MediaPage(
            """
            <audio><source><source src=1.mp3 type=text/plain><source src=2.mp3 media=print>
            <source src=x.ogg><source src=3.mp3#t=npt%3A00:01.5><source src=4.mp3></audio>
            """)) {
      assertThat(page.media.getDuration()).isEqualTo(3);
      assertThat(page.media.getCurrentTime()).isEqualTo(1.5);
    }
  }

  @Test
  void sourceAddedAfterAllHaveFailedIsTried() {
    try (MediaPage page = new MediaPage("<audio><source src=x.ogg></audio>")) {
      assertThat(page.media.getNetworkState()).isEqualTo(HTMLMediaElement.NETWORK_NO_SOURCE);

      page.media.insertAdjacentHTML("beforeend", "<source src=4.mp3>");
      page.advance(0);

      assertThat(page.media.getDuration()).isEqualTo(4);
    }
  }

  @Test
  void preloadNoneWaitsForPlayWhichPauseAborts() {
    try (MediaPage page = new MediaPage("<audio src=5.mp3 preload=none></audio>")) {
      assertThat(page.media.getDuration()).isNaN();

      CompletableFuture<Void> started = page.media.play();
      page.media.pause();
      page.advance(1000);

      assertThatThrownBy(() -> started.getNow(null))
          .cause()
          .hasToString("AbortError: play: interrupted by pause()");
      assertThat(page.media.getDuration()).isEqualTo(5);
      assertThat(page.media.getCurrentTime()).isZero();
    }
  }

  @Test
  void removalPausesButAMoveDoesNot() {
    try (MediaPage page = new MediaPage("<audio src=5.mp3 autoplay></audio><p>")) {
      page.window.getDocument().querySelector("p").appendChild(page.media);
      assertThat(page.advance(100)).isEmpty();
      assertThat(page.media.matches(":playing")).isTrue();

      page.media.remove();

      assertThat(page.advance(100)).isEqualTo("pause");
    }
  }

  @Test
  void playbackGoesOnInAnotherFrameAndStopsInAWindowlessDocument() {
    try (MediaPage page = new MediaPage("<audio src=5.mp3 autoplay></audio><iframe></iframe>")) {
      page.advance(1000);
      page.window.getFrames().get(0).getDocument().getBody().appendChild(page.media);
      assertThat(page.advance(1000)).isEmpty();
      assertThat(page.media.getCurrentTime()).isEqualTo(2);

      Html.parse("").adoptNode(page.media);

      assertThat(page.media.getPaused()).isTrue();
      assertThat(page.window.runUntilIdle(Duration.ZERO)).isTrue();
    }
  }

  @Test
  void badVolumeChangesNothing() {
    try (MediaPage page = new MediaPage("<audio muted></audio>")) {
      assertThatThrownBy(() -> page.media.setVolume(2))
          .hasToString("IndexSizeError: volume: 2.0 is not between 0 and 1");
      page.media.setMuted(true);
      page.media.setVolume(0.5);

      assertThat(page.advance(0)).isEqualTo("volumechange");
    }
  }

  @Test
  void nothingPlaysWithoutAWindow() {
    HTMLMediaElement media =
        (HTMLMediaElement) Html.parse("<audio src=5.mp3 autoplay>").querySelector("audio");

    assertThat(media.getNetworkState()).isEqualTo(HTMLMediaElement.NETWORK_EMPTY);
    assertThat(media.canPlayType("audio/mpeg")).isEmpty();
    assertThatThrownBy(() -> media.play().getNow(null))
        .cause()
        .hasToString("InvalidStateError: play: the document has no window");
  }
}
