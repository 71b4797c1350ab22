package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.html.events.StorageEvent;
import dev.pollard.storage.Storage;
import dev.pollard.webidl.DOMException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowStorageTest {
  private static final String SITE = "https://example.test/";

  private final WindowOptions shared = WindowOptions.builder().profile(new Profile()).build();
  private final List<String> log = new ArrayList<>();

  private Window listen(String name, Window window) {
    window.addEventListener(
        "storage",
        event -> {
          StorageEvent change = (StorageEvent) event;
          String area = change.getStorageArea() == window.getLocalStorage() ? "local" : "session";
          log.add(
              String.join(" ", name, area, change.getKey(), change.getNewValue(), change.getUrl()));
        });
    return window;
  }

  @Test
  void localChangesReachTheOtherWindowsOfTheProfileAndOrigin() {
    try (Window writer = listen("writer", Window.fromHtml("", SITE + "w", shared));
        Window reader = listen("reader", Window.fromHtml("", SITE, shared));
        Window otherOrigin = listen("origin", Window.fromHtml("", "https://other.test/", shared));
        Window otherProfile = listen("profile", Window.fromHtml("", SITE, WindowOptions.DEFAULT))) {
      writer.getLocalStorage().setItem("k", "v");
      List.of(writer, reader, otherOrigin, otherProfile).forEach(Window::runUntilIdle);

      assertThat(log).containsExactly("reader local k v " + SITE + "w");
      assertThat(reader.getLocalStorage().getItem("k")).isEqualTo("v");
      assertThat(otherOrigin.getLocalStorage().getLength()).isZero();
      assertThat(otherProfile.getLocalStorage().getLength()).isZero();
    }
  }

  @Test
  void sessionStorageBelongsToOneWindowAndItsFrames() {
    try (Window window = listen("window", Window.fromHtml("<iframe></iframe>", SITE, shared));
        Window other = listen("other", Window.fromHtml("", SITE, shared))) {
      listen("frame", window.getFrames().get(0));

      window.getSessionStorage().setItem("k", "v");
      List.of(window, other).forEach(Window::runUntilIdle);

      assertThat(log).containsExactly("frame session k v " + SITE);
      assertThat(other.getSessionStorage().getLength()).isZero();
    }
  }

  @Test
  void opaqueOriginsHaveNoStorage() {
    try (Window blank = Window.blank();
        Window framing = Window.fromHtml("<iframe sandbox></iframe>", SITE, shared)) {
      assertThatThrownBy(blank::getLocalStorage)
          .hasToString(
              "SecurityError: localStorage: the page at about:blank has an opaque origin, which can store nothing");
      assertThatThrownBy(framing.getFrames().get(0)::getSessionStorage)
          .isInstanceOf(DOMException.class);
    }
  }

  @Test
  void idleWindowDoesNotKeepAClosedWriterAlive() {
    try (Window idle = listen("idle", Window.fromHtml("", SITE, shared))) {
      Reference<Document> written = writeAndClose();

      System.gc();

      assertThat(written.get()).isNull();
      idle.runUntilIdle();
      assertThat(log).containsExactly("idle local k v " + SITE);
    }
  }

  private Reference<Document> writeAndClose() {
    try (Window writer = Window.fromHtml("", SITE, shared)) {
      writer.getLocalStorage().setItem("k", "v");
      return new WeakReference<>(writer.getDocument());
    }
  }

  @Test
  void idleWindowKeepsOnlyTheLatestOfManyLargeChanges() {
    try (Window idle = Window.fromHtml("", SITE, shared)) {
      idle.addEventListener(
          "storage", event -> log.add(((StorageEvent) event).getNewValue().substring(0, 1)));
      Storage storage = idle.getProfile().getLocalStorage().getStorage(SITE);

      for (int digit = 0; digit < 10; digit++) {
        storage.setItem("k", String.valueOf(digit).repeat(2_500_000));
      }
      idle.runUntilIdle();

      assertThat(log).containsExactly("7", "8", "9");
    }
  }
}
