package dev.pollard.script.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HandleTest {
  private final Window window = Pages.open("");

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void viewShowsScriptsOwnBytesUntilTheyAreTransferred() {
    ScriptBuffer view =
        window.evaluate("v = new Uint16Array(4).subarray(1, 3)", ScriptBuffer.class);
    view.bytes().put(0, (byte) 7);

    assertThat(List.of(view.type(), view.byteOffset(), view.byteLength(), view.elementSize()))
        .isEqualTo(List.of("Uint16Array", 2, 4, 2));
    assertThat(view.transfer().newView("Uint8Array", 1, 2).toList()).containsExactly(0.0, 7.0);
    assertThat(view.isDetached()).isTrue();
    assertThat(window.evaluate("v.length")).isEqualTo(0.0);
  }

  @Test
  void definingAPropertyPassesInheritedSetters() {
    ScriptObject object = window.evaluate("Object.create({set a(v) {}})", ScriptObject.class);
    Realm realm = object.host().realm();
    assertThat(object.hasOwn("a")).isFalse();

    object.define("a", realm.newArray(List.of(realm.newDate(0))));

    assertThat(object.toJson()).isEqualTo("{\"a\":[\"1970-01-01T00:00:00.000Z\"]}");
  }
}
