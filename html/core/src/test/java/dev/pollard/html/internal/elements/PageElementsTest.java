package dev.pollard.html.internal.elements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLDetailsElement;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLIFrameElement;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.html.elements.ToggleEvent;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageElementsTest {
  private static final String PICTURE = "data:image/svg+xml,<svg width='30' height='20'/>";

  private final List<String> log = new ArrayList<>();

  private static <T extends Element> T find(Window window, String selector, Class<T> type) {
    return window.getDocument().querySelector(selector, type);
  }

  @Test
  void togglesInOneTaskMakeOneLaterEvent() {
    try (Window window = Window.fromHtml("<details>")) {
      HTMLDetailsElement details = find(window, "details", HTMLDetailsElement.class);
      details.addEventListener(
          "toggle",
          event ->
              log.add(
                  ((ToggleEvent) event).getOldState()
                      + " to "
                      + ((ToggleEvent) event).getNewState()));

      details.setOpen(true);
      details.setOpen(false);
      assertThat(log).isEmpty();
      window.runUntilIdle();

      assertThat(log).containsExactly("closed to closed");
    }
  }

  @Test
  void autofocusGoesToTheFirstElementThatCanTakeIt() {
    try (Window window =
        Window.fromHtml("<a autofocus></a><a id=b href autofocus></a><a href autofocus></a>")) {
      window.runUntilIdle();

      assertThat(Focus.activeElement(window.getDocument()).getId()).isEqualTo("b");
    }
  }

  @Test
  void aFocusedElementThatIsHiddenLosesTheFocus() {
    try (Window window = Window.fromHtml("<p><a href></a>")) {
      find(window, "a", HTMLElement.class).focus();

      find(window, "p", HTMLElement.class).setHidden(true);
      window.runUntilIdle();

      assertThat(Focus.focusedIn(window.getDocument())).isNull();
    }
  }

  @Test
  void focusInsideAFrameMakesTheFrameActive() {
    try (Window window = Window.fromHtml("<a href></a><iframe srcdoc='<a href></a>'></iframe>")) {
      HTMLElement outer = find(window, "a", HTMLElement.class);
      HTMLIFrameElement frame = find(window, "iframe", HTMLIFrameElement.class);
      outer.addEventListener("blur", event -> log.add("blur"));
      outer.focus();

      find(frame.getContentWindow(), "a", HTMLElement.class).focus();
      assertThat(Focus.activeElement(window.getDocument())).isSameAs(frame);
      assertThat(log).containsExactly("blur");

      outer.focus();
      assertThat(Focus.focusedIn(frame.getContentDocument())).isNull();
    }
  }

  @Test
  void anImageTellsItsListenersHowItsLastSourceLoaded() {
    try (Window window = Window.fromHtml("<img>")) {
      HTMLImageElement image = find(window, "img", HTMLImageElement.class);
      image.setSrc("data:,not a picture");
      image.setSrc(PICTURE);
      image.addEventListener("load", event -> log.add("load " + image.getWidth()));
      image.addEventListener("error", event -> log.add("error"));
      window.runUntilIdle();

      image.setSrc("data:,not a picture");
      window.runUntilIdle();

      assertThat(log).containsExactly("load 30", "error");
    }
  }

  @Test
  void anImageIsFetchedOnlyOnceThePageAsksAboutIt() {
    ResourceLoader loader =
        request -> {
          log.add(request.toString());
          return ResourceResponse.html("");
        };
    WindowOptions options = WindowOptions.builder().loader(loader).build();
    try (Window window = Window.fromHtml("<img src=a.png>", "https://example.test/", options)) {
      HTMLImageElement image = find(window, "img", HTMLImageElement.class);
      window.runUntilIdle();
      assertThat(log).isEmpty();

      // A browser would have loaded it by now, so the request catches up while the caller waits.
      assertThat(image.getComplete()).isTrue();
      assertThat(log).containsExactly("GET https://example.test/a.png");
    }
  }

  @Test
  void aFragmentUncoversItsTarget() {
    String markup = "<details id=a><summary><details id=b><div hidden=until-found><p id=target>";
    try (Window window =
        Window.fromHtml(markup, "https://example.test/#target", WindowOptions.DEFAULT)) {
      assertThat(window.getDocument().querySelectorAll("[open], [hidden]"))
          .extracting(Element::getId)
          .containsExactly("b");
    }
  }

  @Test
  void nothingInAnInertFrameTakesTheFocus() {
    try (Window window = Window.fromHtml("<iframe inert srcdoc='<a href></a>'></iframe>")) {
      Window inner = find(window, "iframe", HTMLIFrameElement.class).getContentWindow();

      find(inner, "a", HTMLElement.class).focus();

      assertThat(Focus.focusedIn(inner.getDocument())).isNull();
    }
  }

  @Test
  void aClickInsideALinkFollowsIt() {
    try (Window window =
        Window.fromHtml(
            "<a href=#end><b>Down</b></a><p id=end>",
            "https://example.test/",
            WindowOptions.DEFAULT)) {
      find(window, "b", HTMLElement.class).click();
      window.runUntilIdle();

      assertThat(window.getDocument().querySelector(":target").getId()).isEqualTo("end");
    }
  }
}
