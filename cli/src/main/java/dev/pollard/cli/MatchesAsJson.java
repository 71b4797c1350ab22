package dev.pollard.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Gathers matches for {@code --json}, so that an error leaves no half-written array. */
final class MatchesAsJson {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final JsonArray matches = new JsonArray();
  private boolean started;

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
