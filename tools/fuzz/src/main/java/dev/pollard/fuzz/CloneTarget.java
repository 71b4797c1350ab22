package dev.pollard.fuzz;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.webidl.DOMException;
import java.util.HexFormat;

/** Takes a structured clone as IndexedDB stores it. */
public final class CloneTarget {
  private static final Window WINDOW = Window.blank(WindowOptions.builder().scripts(true).build());

  private CloneTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Realm realm = Page.of(WINDOW).realm();
    Object value;
    try {
      value = realm.deserialize(input);
    } catch (DOMException | ScriptLimitException refusal) {
      return; // A resizable buffer may ask for more than the heap holds.
    }
    byte[] first = realm.serializeForStorage(value);
    byte[] second = realm.serializeForStorage(realm.deserialize(first));
    Check.same(
        "a stored value reads back as itself",
        HexFormat.of().formatHex(first),
        HexFormat.of().formatHex(second));
  }
}
