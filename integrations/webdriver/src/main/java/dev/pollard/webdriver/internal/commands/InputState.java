package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.MOVE_TARGET_OUT_OF_BOUNDS;

import dev.pollard.html.user.InputDevices;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.page.Aim;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A window's <a href="https://w3c.github.io/webdriver/#input-state">keyboard and mouse</a>. */
final class InputState {
  private static final Duration DOUBLE_CLICK_TIME = Duration.ofMillis(500);
  private static final int DOUBLE_CLICK_DISTANCE = 4;

  private static final class ByWindow {
    final Map<Window, InputState> states = new HashMap<>();
  }

  private record Click(int button, Aim place, Instant time, int count) {}

  private final Window top;
  private final InputDevices devices;

  /** For each key and button that is down, in the order of pressing, the way to let go of it. */
  private final Map<Object, Runnable> held = new LinkedHashMap<>();

  private Aim pointer = new Aim(0, 0);
  private @Nullable Click lastClick;

  private InputState(Window top) {
    this.top = top;
    devices = new InputDevices(top);
  }

  static InputState of(Call call) {
    Map<Window, InputState> states = call.session().part(ByWindow.class, ByWindow::new).states;
    states.keySet().removeIf(Window::getClosed);
    return states.computeIfAbsent(call.top(), InputState::new);
  }

  /** The devices themselves, for a command that leaves nothing pressed. */
  InputDevices devices() {
    return devices;
  }

  Aim pointer() {
    return pointer;
  }

  void keyDown(String key) {
    held.put(key, () -> devices.keyUp(key));
    devices.keyDown(key);
  }

  void moveTo(Window window, Aim aim) {
    if (!aim.isWithin(window)) {
      throw MOVE_TARGET_OUT_OF_BOUNDS.because(aim + " is outside the viewport");
    }
    pointer = aim;
    devices.moveMouse(window, aim.x(), aim.y());
  }

  void buttonDown(int button) {
    if (held.putIfAbsent(button, () -> devices.mouseUp(button)) == null) {
      int count = lastClick != null && continues(lastClick, button) ? lastClick.count() % 3 + 1 : 1;
      lastClick = new Click(button, pointer, top.now(), count);
      devices.mouseDown(button, count);
    }
  }

  private boolean continues(Click last, int button) {
    return last.button() == button
        && top.now().isBefore(last.time().plus(DOUBLE_CLICK_TIME))
        && Math.hypot(pointer.x() - last.place().x(), pointer.y() - last.place().y())
            < DOUBLE_CLICK_DISTANCE;
  }

  /** Lets go of a key, given by its name, or a button, given by its number, if it is down. */
  void release(Object keyOrButton) {
    Runnable letGo = held.remove(keyOrButton);
    if (letGo != null) {
      letGo.run();
    }
  }

  void releaseAll() {
    List<Object> pressed = new ArrayList<>(held.keySet());
    Collections.reverse(pressed);
    pressed.forEach(this::release);
    pointer = new Aim(0, 0);
    lastClick = null;
  }
}
