package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_NOT_INTERACTABLE;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNSUPPORTED_OPERATION;
import static dev.pollard.webdriver.internal.session.Session.Kind.ACTS;

import dev.pollard.dom.Element;
import dev.pollard.webdriver.internal.page.Aim;
import dev.pollard.webdriver.internal.protocol.Parameters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/webdriver/#actions">Actions</a>. All are read before the first is
 * performed, so a mistake in one leaves the page as it was. Their durations pass on the window's
 * clock, and take no real time.
 */
final class Actions {
  private record Action(long millis, Runnable steps) {}

  private final Call call;
  private final InputState input;

  private Actions(Call call) {
    this.call = call;
    input = InputState.of(call);
  }

  static void addTo(Routes routes) {
    routes.perform("POST actions", ACTS, call -> new Actions(call).perform());
    routes.perform("DELETE actions", ACTS, call -> InputState.of(call).releaseAll());
  }

  private void perform() {
    List<List<Action>> ticks = new ArrayList<>();
    for (Parameters source : call.body().objects("actions")) {
      List<Action> actions = readSource(source);
      for (int i = 0; i < actions.size(); i++) {
        if (i == ticks.size()) {
          ticks.add(new ArrayList<>());
        }
        ticks.get(i).add(actions.get(i));
      }
    }
    for (List<Action> tick : ticks) {
      tick.forEach(action -> action.steps().run());
      long millis = tick.stream().mapToLong(Action::millis).max().orElse(0);
      call.session().pace().pass(Duration.ofMillis(Math.max(1, millis)));
    }
  }

  private List<Action> readSource(Parameters source) {
    source.string("id");
    source.string("type");
    String device = source.choice("type", "none", "key", "pointer", "wheel");
    String pointer =
        source.optionalObject("parameters").choice("pointerType", "mouse", "pen", "touch");
    if (!pointer.equals("mouse")) {
      throw UNSUPPORTED_OPERATION.because(
          "the only pointer is a mouse, and there is no " + pointer);
    }
    return source.objects("actions").stream()
        .map(
            action ->
                new Action(
                    action.has("duration") ? action.integer("duration", 0, Integer.MAX_VALUE) : 0,
                    read(device, action)))
        .toList();
  }

  private Runnable read(String device, Parameters action) {
    String type = action.string("type");
    return switch (type.equals("pause") ? type : device + " " + type) {
      case "pause", "pointer pointerCancel" -> () -> {};
      case "key keyDown" -> with(key(action), input::keyDown);
      case "key keyUp" -> with(key(action), input::release);
      case "pointer pointerDown" -> with(button(action), input::buttonDown);
      case "pointer pointerUp" -> with(button(action), input::release);
      case "pointer pointerMove" -> move(action);
      case "wheel scroll" -> scroll(action);
      default -> throw INVALID_ARGUMENT.because("a " + device + " source has no action " + type);
    };
  }

  private static <T> Runnable with(T argument, Consumer<T> steps) {
    return () -> steps.accept(argument);
  }

  private static String key(Parameters action) {
    String value = action.string("value");
    if (value.codePointCount(0, value.length()) != 1) {
      throw INVALID_ARGUMENT.because("a key must be one character, not \"" + value + '"');
    }
    return KeyNames.of(value.codePointAt(0));
  }

  private static int button(Parameters action) {
    return (int) action.integer("button", 0, 4);
  }

  private Runnable move(Parameters action) {
    double x = action.number("x", 0);
    double y = action.number("y", 0);
    Supplier<Aim> origin = origin(action);
    return () -> input.moveTo(call.window(), origin.get().plus(x, y));
  }

  private Runnable scroll(Parameters action) {
    Runnable move = move(action);
    double dx = action.number("deltaX");
    double dy = action.number("deltaY");
    return () -> {
      move.run();
      input.devices().turnWheel(dx, dy);
    };
  }

  private Supplier<Aim> origin(Parameters action) {
    Object origin = action.get("origin");
    if (origin instanceof Map) {
      return () -> centreOf(call.session().references().fromJson(origin));
    }
    return action.choice("origin", "viewport", "pointer").equals("pointer")
        ? input::pointer
        : () -> new Aim(0, 0);
  }

  private Aim centreOf(@Nullable Object origin) {
    if (!(origin instanceof Element element)) {
      throw INVALID_ARGUMENT.because("\"origin\" must be viewport, pointer or an element");
    }
    Aim aim = Aim.at(element, call.window());
    if (aim == null) {
      throw ELEMENT_NOT_INTERACTABLE.because(element + " has no size and location");
    }
    return aim;
  }
}
