package dev.pollard.html.internal.handlers;

import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import java.util.stream.Collectors;

/** The content attributes that set event handlers. {@code EventHandlers.idl} lists the same. */
final class HandlerNames {
  /** Those of every element. */
  static final Set<String> GLOBAL =
      named(
          """
          abort animationcancel animationend animationiteration animationstart auxclick beforeinput
          beforematch beforetoggle blur cancel canplay canplaythrough change click close command
          contextlost contextmenu contextrestored copy cuechange cut dblclick drag dragend dragenter
          dragleave dragover dragstart drop durationchange emptied ended error focus formdata
          gotpointercapture input invalid keydown keypress keyup load loadeddata loadedmetadata
          loadstart lostpointercapture mousedown mouseenter mouseleave mousemove mouseout mouseover
          mouseup paste pause play playing pointercancel pointerdown pointerenter pointerleave
          pointermove pointerout pointerover pointerup progress ratechange reset resize scroll
          scrollend securitypolicyviolation seeked seeking select selectionchange selectstart
          slotchange stalled submit suspend timeupdate toggle transitioncancel transitionend
          transitionrun transitionstart volumechange waiting webkitanimationend
          webkitanimationiteration webkitanimationstart webkittransitionend wheel
          """);

  /** Those that browsers know as attributes of every element, but not as properties. */
  static final Set<String> ATTRIBUTE_ONLY = named("focusin focusout");

  /** Those that {@code <body>} and {@code <frameset>} set on the window. */
  static final Set<String> FORWARDED =
      named(
          """
          blur error focus load resize scroll
          afterprint beforeprint beforeunload hashchange languagechange message messageerror offline
          online pagehide pageshow popstate rejectionhandled storage
          unhandledrejection unload
          """);

  private HandlerNames() {}

  private static Set<String> named(String types) {
    return Ascii.split(types).stream()
        .map(type -> "on" + type)
        .collect(Collectors.toUnmodifiableSet());
  }

  static String eventType(String name) {
    return switch (name) {
      case "onwebkitanimationend" -> "webkitAnimationEnd";
      case "onwebkitanimationiteration" -> "webkitAnimationIteration";
      case "onwebkitanimationstart" -> "webkitAnimationStart";
      case "onwebkittransitionend" -> "webkitTransitionEnd";
      default -> name.substring("on".length());
    };
  }
}
