package dev.pollard.html.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.webidl.internal.Ascii;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A window with one media element. In it, a resource named {@code 5.mp3} lasts five seconds. */
final class MediaPage implements AutoCloseable {
  private static final String EVENTS =
      "abort canplay canplaythrough durationchange emptied ended error loadeddata loadedmetadata"
          + " loadstart pause play playing ratechange seeked seeking volumechange waiting";
  private static final String CAPTIONS =
      "WEBVTT\n\none\n00:01.100 --> 00:02.000\nOne\n\ntwo\n00:02.000 --> 00:02.010\nTwo";

  final Window window;
  final HTMLMediaElement media;
  private final List<String> events = new ArrayList<>();

  MediaPage(String markup) {
    WindowOptions options =
        WindowOptions.builder()
            .media(MediaPage::durationOf)
            .loader(
                request ->
                    request.getUrl().getPathname().equals("/captions.vtt")
                        ? ResourceResponse.of("text/vtt", CAPTIONS)
                        : ResourceResponse.status(404))
            .onConsole(message -> {})
            .build();
    window = Window.fromHtml(markup, "https://media.test/", options);
    window.runUntilIdle(Duration.ZERO);
    media = (HTMLMediaElement) window.getDocument().querySelector("audio, video");
    Ascii.split(EVENTS).forEach(type -> media.addEventListener(type, event -> events.add(type)));
  }

  private static Duration durationOf(String url) {
    Matcher name = Pattern.compile("/(\\d+)\\.mp3$").matcher(url);
    return name.find() ? Duration.ofSeconds(Long.parseLong(name.group(1))) : null;
  }

  void play() {
    CompletableFuture<Void> started = media.play();
    advance(0);
    assertThat(started).isCompleted();
  }

  /** Moves the clock, and gives the element's events since the last call. */
  String advance(long millis) {
    window.advanceClock(Duration.ofMillis(millis));
    String fired = String.join(" ", events);
    events.clear();
    return fired;
  }

  @Override
  public void close() {
    window.close();
  }
}
