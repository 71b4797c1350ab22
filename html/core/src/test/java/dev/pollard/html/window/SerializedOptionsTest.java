package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.ParseOptions;
import dev.pollard.html.media.MediaCatalog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.scripting.ScriptLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SerializedOptionsTest {
  private static WindowOptions sent(WindowOptions.Builder options) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(options.build());
    }
    return (WindowOptions)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void plainDataArrivesUnchanged() throws Exception {
    WindowOptions.Builder options =
        WindowOptions.builder()
            .scripts(true)
            .realClock(true)
            .httpCache(true)
            .startTime(Instant.EPOCH)
            .timeZone(ZoneId.of("Asia/Tokyo"))
            .viewport(new Viewport(320, 480, 2))
            .userAgent("Crawler")
            .languages("de", "fr")
            .dialogs(Dialogs.ACCEPT)
            .legacyInterfaces(LegacyInterface.values())
            .limits(WindowLimits.builder().maxFrames(3).build())
            .scriptLimits(ScriptLimits.builder().maxTime(Duration.ofSeconds(2)).build())
            .parseOptions(ParseOptions.builder().sourcePositions(true).build())
            .openUntil(LoadStage.PARSED);

    WindowOptions arrived = sent(options);

    assertThat(arrived).usingRecursiveComparison().isEqualTo(options.build());
    assertThat(List.of(arrived.getLimits().getMaxFrames(), arrived.getViewport().getWidth()))
        .containsExactly(3, 320);
    assertThat(arrived.getHttpCache()).isTrue();
    assertThat(arrived.getDialogs()).isSameAs(Dialogs.ACCEPT);
    assertThat(arrived.getMedia()).isSameAs(MediaCatalog.EMPTY);
  }

  @Test
  void serializedFormHasAPlaceForEveryOption() {
    // The profile has no place, and the dialogs have two.
    assertThat(Stream.of(WindowOptions.Builder.class.getDeclaredFields()).map(Field::getModifiers))
        .filteredOn(modifiers -> !Modifier.isStatic(modifiers))
        .hasSameSizeAs(SerializedOptions.class.getRecordComponents());
  }

  @Test
  void serializableCallbackTravels() throws Exception {
    ResourceLoader loader = (ResourceLoader & Serializable) request -> ResourceResponse.html("Hi");

    try (Window window =
        Window.fromUrl("https://shop.test/", sent(WindowOptions.builder().loader(loader)))) {
      assertThat(window.getDocument().getBody().getTextContent()).isEqualTo("Hi");
    }
  }

  @Test
  void refusalNamesTheOptionThatStandsInTheWay() {
    Map.of(
            "loader", WindowOptions.builder().loader(ResourceLoader.offline()),
            "profile", WindowOptions.builder().profile(new Profile()),
            "dialogs", WindowOptions.builder().dialogs(new Dialogs() {}),
            "media", WindowOptions.builder().media(url -> null),
            "onNewPage", WindowOptions.builder().onNewPage(window -> {}),
            "onConsole", WindowOptions.builder().onConsole(message -> {}),
            "onDownload", WindowOptions.builder().onDownload(download -> {}),
            "onError", WindowOptions.builder().onError(error -> {}))
        .forEach(
            (name, options) ->
                assertThatThrownBy(() -> sent(options))
                    .isInstanceOf(NotSerializableException.class)
                    .hasMessageStartingWith("WindowOptions: what was given to " + name + " is"));
  }
}
