package dev.pollard.html.internal.fonts;

import dev.pollard.events.Event;
import java.util.List;

/** Fonts have begun or ceased to load. */
public final class FontFaceSetLoadEvent extends Event {
  private final List<FontFace> faces;

  public FontFaceSetLoadEvent(String type, FontFaceSetLoadEventInit init) {
    super(type, init);
    faces = List.copyOf(init.getFontfaces());
  }

  public List<FontFace> getFontfaces() {
    return faces;
  }
}
