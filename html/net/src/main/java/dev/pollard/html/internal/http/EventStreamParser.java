package dev.pollard.html.internal.http;

import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#event-stream-interpretation">Reads server-sent events</a>
 * from the pieces of one response, which may be split anywhere.
 */
public final class EventStreamParser {
  /** One event, with the ID that was in force when it ended. */
  public record Message(String type, String data, String id) {}

  private final Decoder decoder = Encoding.UTF_8.newDecoder();
  private final StringBuilder line = new StringBuilder();
  private final StringBuilder data = new StringBuilder();
  private String type = "";
  private String id;
  private String lastEventId;
  private @Nullable Long retryMillis;
  private boolean atStart = true;
  private boolean afterReturn;

  /** Starts with the ID at which an earlier response left off. */
  public EventStreamParser(String lastEventId) {
    this.lastEventId = lastEventId;
    id = lastEventId;
  }

  /** The events that this piece completes. */
  public List<Message> read(byte[] piece) {
    List<Message> messages = new ArrayList<>();
    String text = decoder.decode(piece, 0, false);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\r' || (c == '\n' && !afterReturn)) {
        endLine(messages);
      } else if (c != '\n' && !(atStart && c == '\uFEFF')) {
        line.append(c);
      }
      afterReturn = c == '\r';
      atStart = false;
    }
    return messages;
  }

  /** The ID of the last whole event. */
  public String lastEventId() {
    return lastEventId;
  }

  /** How long the server wants the client to wait before it connects again, if it has said. */
  public @Nullable Long retryMillis() {
    return retryMillis;
  }

  private void endLine(List<Message> messages) {
    if (line.isEmpty()) {
      lastEventId = id;
      if (!data.isEmpty()) {
        messages.add(
            new Message(
                type.isEmpty() ? "message" : type, data.substring(0, data.length() - 1), id));
      }
      data.setLength(0);
      type = "";
      return;
    }
    String[] field = line.toString().split(": ?", 2);
    String value = field.length == 2 ? field[1] : "";
    line.setLength(0);
    switch (field[0]) {
      case "event" -> type = value;
      case "data" -> data.append(value).append('\n');
      case "id" -> id = value.contains("\0") ? id : value;
      case "retry" -> {
        if (value.matches("[0-9]{1,15}")) {
          retryMillis = Long.valueOf(value);
        }
      }
      default -> {}
    }
  }
}
