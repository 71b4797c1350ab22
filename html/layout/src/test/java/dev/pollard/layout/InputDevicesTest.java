package dev.pollard.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.events.MouseEvent;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.user.InputDevices;
import dev.pollard.html.window.Window;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The mouse needs a layout, so this is here. The Selenium suite compares more with Chromium. */
class InputDevicesTest {
  private final Window window =
      Window.fromHtml(
          """
          <!doctype html><body style="margin: 0">
          <iframe style="margin: 100px; border: 5px solid" srcdoc="<body style='margin: 0'><input>"></iframe>""");
  private final Window frame = window.getFrames().get(0);
  private final HTMLInputElement input = frame.waitFor("input", HTMLInputElement.class);
  private final InputDevices devices = new InputDevices(window);

  @AfterEach
  void close() {
    window.close();
  }

  private void click(int count) {
    devices.mouseDown(0, count);
    devices.mouseUp(0);
  }

  private void strike(String... keys) {
    for (String key : keys) {
      devices.keyDown(key);
      devices.keyUp(key);
    }
  }

  @Test
  void mouseReachesIntoAFrameAndTheKeysFollow() {
    List<String> clicks = new ArrayList<>();
    input.addEventListener("click", event -> clicks.add("" + ((MouseEvent) event).getClientX()));

    devices.moveMouse(window, 115, 110);
    click(1);
    devices.moveMouse(frame, 20, 5);
    click(1);
    devices.keyDown("Shift");
    strike("a", "1");
    devices.keyUp("Shift");
    strike("b");

    assertThat(clicks).containsExactly("10.0", "20.0");
    assertThat(input.getValue()).isEqualTo("A!b");
  }

  @Test
  void doubleClickSelectsAWordAndTripleClickTheLine() {
    input.setValue("green tea");
    devices.moveMouse(frame, 140, 5);

    click(2);
    assertThat(input.getSelectionStart()).isEqualTo(6);
    click(3);
    assertThat(input.getSelectionStart()).isZero();
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatThrownBy(() -> devices.mouseDown(5, 1)).hasMessageContaining("button 5");
    assertThatThrownBy(() -> devices.moveMouse(window, Double.NaN, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> devices.keyDown("Any")).hasMessageContaining("is not a key");
    try (Window other = Window.blank()) {
      assertThatThrownBy(() -> devices.moveMouse(other, 0, 0)).hasMessageContaining("not part of");
    }
  }

  @Test
  void anotherButtonDoesNotLetGoOfASlider() {
    input.setAttribute("type", "range");
    devices.moveMouse(frame, 20, 8);
    devices.mouseDown(0, 1);

    devices.mouseDown(1, 1);
    devices.mouseUp(1);
    devices.moveMouse(frame, 250, 8);

    assertThat(input.getValue()).isEqualTo("100");
  }
}
