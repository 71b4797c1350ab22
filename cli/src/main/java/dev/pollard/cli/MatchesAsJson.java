package dev.pollard.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import java.util.Objects;

/** Gathers matches for {@code --json}, so that an error leaves no half-written array. */
final class MatchesAsJson {
  private final JsonArray matches = new JsonArray();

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

  @Override
  public String toString() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(matches);
  }
}
