package dev.pollard.dom.internal.selectors;

import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** What a pseudo-class can ask that only HTML can answer. */
public enum State {
  ANY_LINK,
  TARGET,
  DEFINED,
  FOCUS,
  FOCUS_VISIBLE,
  FOCUS_WITHIN,
  HOVER,
  ACTIVE,
  ENABLED,
  DISABLED,
  CHECKED,
  INDETERMINATE,
  DEFAULT,
  PLACEHOLDER_SHOWN,
  VALID,
  INVALID,
  USER_VALID,
  USER_INVALID,
  IN_RANGE,
  OUT_OF_RANGE,
  REQUIRED,
  OPTIONAL,
  READ_ONLY,
  READ_WRITE,
  OPEN,
  MODAL,
  POPOVER_OPEN,
  PLAYING,
  PAUSED,
  SEEKING,
  MUTED,
  /** {@code :dir(ltr)}. */
  LTR,
  /** {@code :dir(rtl)}. */
  RTL,
  /** A state that needs a screen or a user's past, such as {@code :visited}. */
  NEVER;

  private static final String STATES_OF_A_REAL_BROWSER =
      "visited autofill -webkit-autofill fullscreen -webkit-full-screen"
          + " picture-in-picture buffering stalled volume-locked past future target-current"
          + " active-view-transition xr-overlay window-inactive horizontal vertical decrement"
          + " increment start end double-button single-button no-button corner-present";

  /** The state of the pseudo-class with this lower-case name, or null if there is none. */
  static @Nullable State named(String name) {
    if (name.equals("link") || name.equals("-webkit-any-link")) {
      return ANY_LINK;
    }
    for (State state : values()) {
      if (state.compareTo(LTR) < 0 && Ascii.toLower(state.name()).replace('_', '-').equals(name)) {
        return state;
      }
    }
    return Ascii.split(STATES_OF_A_REAL_BROWSER).contains(name) ? NEVER : null;
  }
}
