package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StartNavigationTest {
  private final ResourceLoader site =
      Fixtures.builder("https://shop.test/").html("/", "<title>Shop</title>").build();
  private final Window window = Window.blank(WindowOptions.builder().loader(site).build());

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void pagePassesItsStagesDuringLaterWaits() {
    window.startNavigation("https://shop.test/");
    assertThat(window.hasReached(LoadStage.STARTED)).isFalse();

    window.waitUntil(() -> window.hasReached(LoadStage.PARSED));
    assertThat(window.getDocument().getTitle()).isEqualTo("Shop");
    assertThat(window.hasReached(LoadStage.LOADED)).isFalse();

    window.waitForLoad();
    assertThat(window.hasReached(LoadStage.LOADED)).isTrue();
  }

  @Test
  void failureEndsTheWaitAndIsThrownByWaitForLoad() {
    window.startNavigation("https://shop.test/none");
    window.waitUntil(() -> window.hasReached(LoadStage.LOADED));

    assertThatThrownBy(window::waitForLoad).isInstanceOf(LoadException.class);
  }
}
