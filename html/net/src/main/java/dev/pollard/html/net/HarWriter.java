package dev.pollard.html.net;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.TruncatedBodyException;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes exchanges as <a
 * href="https://w3c.github.io/web-performance/specs/HAR/Overview.html">HAR</a> 1.2.
 */
final class HarWriter {
  static final String CREATOR = "Pollard";

  private static final int UNKNOWN = -1;

  private final boolean keepsCredentials;

  HarWriter(boolean keepsCredentials) {
    this.keepsCredentials = keepsCredentials;
  }

  String write(List<Exchange> exchanges) {
    JsonArray entries = new JsonArray();
    for (Exchange exchange : exchanges) {
      ResourceResponse response = exchange.getResponse();
      if (response != null) {
        entries.add(entry(exchange, response));
      }
    }
    JsonObject har = new JsonObject();
    JsonObject log = addObject(har, "log");
    log.addProperty("version", "1.2");
    JsonObject creator = addObject(log, "creator");
    creator.addProperty("name", CREATOR);
    String version = HarWriter.class.getPackage().getImplementationVersion();
    creator.addProperty("version", Objects.requireNonNullElse(version, ""));
    log.add("entries", entries);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(har) + "\n";
  }

  private JsonObject entry(Exchange exchange, ResourceResponse response) {
    long millis = exchange.duration().toMillis();
    JsonObject entry = new JsonObject();
    entry.addProperty(
        "startedDateTime", exchange.start().truncatedTo(ChronoUnit.MILLIS).toString());
    entry.addProperty("time", millis);
    writeRequest(exchange.getRequest(), addObject(entry, "request"));
    JsonObject responseJson = addObject(entry, "response");
    writeResponse(response, responseJson);
    IOException truncation = response.getTruncation();
    if (response.getStatus() == 101) {
      entry.add("_webSocketMessages", messages(exchange));
    } else if (exchange.isOpen()) {
      responseJson.addProperty("_open", true);
    } else if (truncation != null && !TruncatedBodyException.isTolerated(truncation)) {
      responseJson.addProperty("_truncation", String.valueOf(truncation.getMessage()));
    }
    addObject(entry, "cache");
    JsonObject timings = addObject(entry, "timings");
    timings.addProperty("send", 0);
    timings.addProperty("wait", millis);
    timings.addProperty("receive", 0);
    return entry;
  }

  /** In the form that Chromium's developer tools give them. */
  private JsonArray messages(Exchange exchange) {
    JsonArray array = new JsonArray();
    for (SocketMessage message : exchange.messages()) {
      JsonObject json = new JsonObject();
      json.addProperty("type", message.fromPage() ? "send" : "receive");
      json.addProperty("time", message.time().toEpochMilli() / 1000.0);
      json.addProperty("opcode", message.binary() ? 2 : 1);
      json.addProperty("data", message.fromPage() && !keepsCredentials ? "" : message.data());
      array.add(json);
    }
    return array;
  }

  private void writeRequest(ResourceRequest request, JsonObject json) {
    json.addProperty("method", request.getMethod());
    boolean socket = request.getDestination().equals("websocket");
    json.addProperty(
        "url", socket ? request.url().href().replaceFirst("^http", "ws") : request.url().href());
    json.add("queryString", pairs(request.getUrl().getSearchParams()));
    writeHeaders(request.getHeaders(), json);
    if (keepsCredentials && request.getBody().length > 0) {
      JsonObject postData = addObject(json, "postData");
      postData.addProperty("mimeType", header(request.getHeaders(), "Content-Type"));
      postData.addProperty("text", request.getText());
    }
  }

  private void writeResponse(ResourceResponse response, JsonObject json) {
    json.addProperty("status", response.getStatus());
    json.addProperty("statusText", response.getStatusText());
    json.addProperty("redirectURL", header(response.getHeaders(), "Location"));
    writeHeaders(response.getHeaders(), json);
    byte[] body = response.getBody();
    String type = header(response.getHeaders(), "Content-Type");
    JsonObject content = addObject(json, "content");
    content.addProperty("size", body.length);
    content.addProperty("mimeType", type);
    String text = response.getText();
    if (Arrays.equals(HarBody.restoreBytes(text, type), body)) {
      content.addProperty("text", text);
    } else {
      content.addProperty("text", Base64.getEncoder().encodeToString(body));
      content.addProperty("encoding", "base64");
    }
  }

  /** Writes the members that requests and responses share. */
  private void writeHeaders(HeaderList headers, JsonObject json) {
    json.addProperty("httpVersion", "HTTP/1.1");
    json.add(
        "headers",
        pairs(headers.filter(name -> keepsCredentials || !HttpSyntax.mayHoldCredentials(name))));
    json.add("cookies", new JsonArray());
    json.addProperty("headersSize", UNKNOWN);
    json.addProperty("bodySize", UNKNOWN);
  }

  private static String header(HeaderList headers, String name) {
    return Objects.requireNonNullElse(headers.get(name), "");
  }

  private static JsonArray pairs(Iterable<Map.Entry<String, String>> pairs) {
    JsonArray array = new JsonArray();
    for (Map.Entry<String, String> pair : pairs) {
      JsonObject json = new JsonObject();
      json.addProperty("name", pair.getKey());
      json.addProperty("value", pair.getValue());
      array.add(json);
    }
    return array;
  }

  private static JsonObject addObject(JsonObject parent, String name) {
    JsonObject child = new JsonObject();
    parent.add(name, child);
    return child;
  }
}
