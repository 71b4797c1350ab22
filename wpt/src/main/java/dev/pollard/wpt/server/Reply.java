package dev.pollard.wpt.server;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A response while it is being put together. */
final class Reply {
  final List<Map.Entry<String, String>> headers = new ArrayList<>();
  int status;
  byte[] body;

  Reply(int status, byte[] body) {
    this.status = status;
    this.body = body;
  }

  static Reply text(int status, String type, String text) {
    Reply reply = new Reply(status, text.getBytes(StandardCharsets.UTF_8));
    reply.addHeader("Content-Type", type);
    return reply;
  }

  boolean hasHeader(String name) {
    return headers.stream().anyMatch(header -> header.getKey().equalsIgnoreCase(name));
  }

  void addHeader(String name, String value) {
    headers.add(Map.entry(name, value));
  }

  void removeHeader(String name) {
    headers.removeIf(header -> header.getKey().equalsIgnoreCase(name));
  }
}
