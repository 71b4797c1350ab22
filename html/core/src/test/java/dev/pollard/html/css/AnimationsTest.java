package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.events.AnimationEvent;
import dev.pollard.events.TransitionEvent;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationsTest {
  private static final String FADE = "<style>@keyframes fade { to { opacity: 0 } }</style>";

  private static String opacity(Window window) {
    return window
        .getComputedStyle(window.getDocument().querySelector("p"))
        .getPropertyValue("opacity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1s infinite", "1ms infinite", "1000s"})
  void longAnimationDoesNotKeepThePageBusy(String timing) {
    try (Window window =
        Window.fromHtml(FADE + "<p style='animation: fade linear " + timing + "'>")) {
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(Double.parseDouble(opacity(window))).isPositive();
    }
  }

  @Test
  void endlessAnimationGoesOnWhileTimePasses() {
    try (Window window =
        Window.fromHtml(FADE + "<p style='animation: fade 1s steps(2) infinite'>")) {
      List<Double> iterations = new ArrayList<>();
      window.addEventListener(
          "animationiteration", event -> iterations.add(((AnimationEvent) event).getElapsedTime()));
      window.advanceClock(Duration.ofMillis(3750));

      assertThat(iterations).containsExactly(1.0, 2.0, 3.0);
      assertThat(opacity(window)).isEqualTo("0.5");
    }
  }

  @Test
  void animationHasFinishedByTheTimeOfTheFirstRead() {
    try (Window window = Window.fromHtml(FADE + "<p style='animation: fade 1s forwards'>")) {
      window.runUntilIdle();

      assertThat(opacity(window)).isEqualTo("0");
    }
  }

  @Test
  void hoverStartsATransition() {
    try (Window window =
        Window.fromHtml(
            "<style>p { transition: opacity 1s } div:hover p { opacity: 0 }</style><div><b>Menu</b><p>Item")) {
      List<String> ended = new ArrayList<>();
      window.addEventListener(
          "transitionend", event -> ended.add(((TransitionEvent) event).getPropertyName()));
      window.runUntilIdle();
      User.hover(window.getDocument().querySelector("b"));
      window.runUntilIdle();

      assertThat(ended).containsExactly("opacity");
      assertThat(opacity(window)).isEqualTo("0");
    }
  }
}
