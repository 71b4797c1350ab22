package dev.pollard.html.internal.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.media.HTMLAudioElement;
import dev.pollard.html.media.HTMLMediaElement;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;

/** The table of media elements. */
public final class MediaElements {

  private static Map<String, ElementDefinition<?>> definitions = Map.of();

  private MediaElements() {}

  /** Called once, as {@link HTMLMediaElement} is initialized: the steps need its private state. */
  public static void install(Map<String, ElementDefinition<?>> table) {
    definitions = table;
  }

  public static ElementDefinition<?> define(String localName) {
    try {
      MethodHandles.lookup().ensureInitialized(HTMLMediaElement.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("HTMLMediaElement is public", e);
    }
    return Objects.requireNonNull(definitions.get(localName), localName);
  }

  /** {@code new Audio()}. */
  public static HTMLAudioElement createAudio(Document document) {
    HTMLAudioElement audio = (HTMLAudioElement) ElementType.html("audio").create(document);
    audio.setPreload("auto");
    return audio;
  }

  /** {@code new Audio(src)}. */
  public static HTMLAudioElement createAudio(Document document, String src) {
    HTMLAudioElement audio = createAudio(document);
    audio.setSrc(src);
    return audio;
  }
}
