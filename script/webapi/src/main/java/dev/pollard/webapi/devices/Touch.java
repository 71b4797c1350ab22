package dev.pollard.webapi.devices;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.PlatformObject;

/** A <a href="https://w3c.github.io/touch-events/#touch-interface">finger on the screen</a>. */
public final class Touch extends PlatformObject {
  private final TouchInit init;

  public Touch(TouchInit init) {
    this.init = init;
  }

  public int getIdentifier() {
    return init.getIdentifier();
  }

  public EventTarget getTarget() {
    return init.getTarget();
  }

  public static double get(Touch touch, String attribute) {
    TouchInit init = touch.init;
    return switch (attribute) {
      case "clientX" -> init.getClientX();
      case "clientY" -> init.getClientY();
      case "screenX" -> init.getScreenX();
      case "screenY" -> init.getScreenY();
      case "pageX" -> init.getPageX();
      case "pageY" -> init.getPageY();
      case "radiusX" -> init.getRadiusX();
      case "radiusY" -> init.getRadiusY();
      case "rotationAngle" -> init.getRotationAngle();
      case "force" -> init.getForce();
      default -> throw new IllegalArgumentException("A touch has no " + attribute);
    };
  }
}
