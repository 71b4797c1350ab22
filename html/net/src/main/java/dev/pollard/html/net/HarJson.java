package dev.pollard.html.net;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Reads the members of a HAR file's objects, of which tools leave out many. */
final class HarJson {
  private HarJson() {}

  static boolean has(JsonElement parent, String name) {
    return parent.isJsonObject() && parent.getAsJsonObject().has(name);
  }

  static JsonElement required(JsonElement parent, String name) {
    if (!has(parent, name)) {
      throw new IllegalArgumentException("\"" + name + "\" is missing");
    }
    return member(parent, name);
  }

  /** The member, or an empty object in place of a missing one. */
  static JsonElement member(JsonElement parent, String name) {
    return has(parent, name) ? parent.getAsJsonObject().get(name) : new JsonObject();
  }

  static String text(JsonElement parent, String name) {
    JsonElement member = member(parent, name);
    return member.isJsonPrimitive() ? member.getAsString() : "";
  }

  static Iterable<JsonElement> list(JsonElement parent, String name) {
    JsonElement member = member(parent, name);
    return member.isJsonArray() ? member.getAsJsonArray() : List.of();
  }
}
