package dev.pollard.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.layout.Layout;
import dev.pollard.layout.Rectangle;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Gathers matches for {@code --json}, so that an error leaves no half-written array. */
final class MatchesAsJson {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final JsonArray matches = new JsonArray();
  private final boolean withBoxes;
  private boolean started;

  MatchesAsJson(boolean withBoxes) {
    this.withBoxes = withBoxes;
  }

  void add(String source, Node node) {
    JsonObject match = add(source, Objects.requireNonNullElse(node.getTextContent(), ""));
    if (!(node instanceof Element element)) {
      return;
    }
    match.addProperty("tag", element.getLocalName());
    JsonObject attributes = new JsonObject();
    for (Attr attr : element.getAttributes()) {
      attributes.addProperty(attr.getName(), attr.getValue());
      if (LinkAttributes.NAMES.contains(attr.getName())) {
        match.addProperty(attr.getName(), LinkAttributes.resolve(element, attr.getValue()));
      }
    }
    match.add("attributes", attributes);
    match.addProperty("html", element.getOuterHTML());
    if (withBoxes) {
      addBox(match, element);
    }
  }

  /** The box is measured from the corner of the page, wherever that is scrolled to. */
  private static void addBox(JsonObject match, Element element) {
    Rectangle box = Layout.boxOf(element);
    if (box != null) {
      Rectangle viewport = Layout.viewportOf(Objects.requireNonNull(element.getOwnerDocument()));
      JsonObject json = new JsonObject();
      json.addProperty("x", box.getX() + viewport.getX());
      json.addProperty("y", box.getY() + viewport.getY());
      json.addProperty("width", box.getWidth());
      json.addProperty("height", box.getHeight());
      match.add("box", json);
    }
    match.addProperty("visible", Layout.isVisible(element));
  }

  JsonObject add(String source, String text) {
    JsonObject match = new JsonObject();
    match.addProperty("source", source);
    match.addProperty("text", text);
    matches.add(match);
    return match;
  }

  /** Writes the matches gathered so far and forgets them, for input that is streamed. */
  void drainTo(Writer out) throws IOException {
    for (JsonElement match : matches) {
      out.append(started ? ",\n" : "[\n").append(GSON.toJson(match).indent(2).stripTrailing());
      started = true;
    }
    matches.asList().clear();
  }

  void finish(Writer out) throws IOException {
    drainTo(out);
    out.append(started ? "\n]\n" : "[]\n");
  }
}
