package dev.pollard.html.internal.browsing;

import dev.pollard.webidl.internal.Ascii;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a <a href="https://html.spec.whatwg.org/#sandboxing">sandboxed</a> frame may not do. */
public enum Sandbox {
  ORIGIN("allow-same-origin"),
  SCRIPTS("allow-scripts"),
  FORMS("allow-forms"),
  MODALS("allow-modals"),
  DOWNLOADS("allow-downloads"),
  POPUPS("allow-popups"),
  POPUPS_STAY_SANDBOXED("allow-popups-to-escape-sandbox"),
  TOP_NAVIGATION("allow-top-navigation"),
  /** Navigating frames other than its own descendants, which nothing allows. */
  NAVIGATION("");

  private final String liftedBy;

  Sandbox(String liftedBy) {
    this.liftedBy = liftedBy;
  }

  /** The restrictions of a {@code sandbox} attribute, which is null if it is absent. */
  static Set<Sandbox> parse(@Nullable String attribute) {
    Set<Sandbox> flags = EnumSet.noneOf(Sandbox.class);
    for (Sandbox flag : values()) {
      if (attribute != null && !Ascii.containsTokenIgnoreCase(attribute, flag.liftedBy)) {
        flags.add(flag);
      }
    }
    return flags;
  }
}
