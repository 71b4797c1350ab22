package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.Hashes;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;

/**
 * The <a href="https://www.rfc-editor.org/rfc/rfc6455">WebSocket protocol</a>, from the client's
 * side and without extensions. One thread reads, and any may send.
 */
public final class WebSocketConnection {
  private static final int CONTINUATION = 0;
  private static final int TEXT = 1;
  private static final int BINARY = 2;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int LONGEST_SHORT_FRAME = 125;
  private static final int NO_CODE = 1005;
  private static final int PROTOCOL_ERROR = 1002;
  private static final int GOING_AWAY = 1001;
  private static final Duration CLOSING_TIME = Duration.ofSeconds(2);
  private static final SecureRandom RANDOM = new SecureRandom();

  /** The code and the reason of a closing handshake. */
  public record Closing(int code, String reason) {}

  private final DataInputStream in;
  private final Link link;
  private final Outbox outbox;
  private final int maxBytes;
  private boolean closeSent;

  /**
   * Takes over the connection of a reply to the handshake.
   *
   * @throws IOException if the reply does not accept the key
   */
  public WebSocketConnection(Reply reply, String key, int maxBytes) throws IOException {
    if (reply.upgraded() == null
        || !reply.items("Upgrade").equals(List.of("websocket"))
        || !reply.items("Connection").contains("upgrade")
        || !reply.values("Sec-WebSocket-Accept").equals(List.of(acceptance(key)))
        || !String.join("", reply.values("Sec-WebSocket-Extensions")).isEmpty()) {
      throw new IOException("the server's WebSocket handshake is not valid");
    }
    in = new DataInputStream(reply.body());
    link = reply.upgraded();
    outbox = new Outbox(link);
    this.maxBytes = maxBytes;
  }

  /** A value for {@code Sec-WebSocket-Key}. */
  public static String newKey() {
    return Base64.getEncoder().encodeToString(random(16));
  }

  /** The value of {@code Sec-WebSocket-Accept} that answers the key. */
  private static String acceptance(String key) {
    return Base64.getEncoder()
        .encodeToString(
            Hashes.of(
                "SHA-1", (key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(ISO_8859_1)));
  }

  public void sendText(String text) {
    send(TEXT, Encoding.UTF_8.encode(text));
  }

  public void sendBinary(byte[] bytes) {
    send(BINARY, bytes);
  }

  /** Starts or answers the closing handshake, and hangs up if the server does not follow soon. */
  public synchronized void close(int code, String reason) {
    if (!closeSent) {
      byte[] words = Encoding.UTF_8.encode(reason);
      send(
          CLOSE,
          code == NO_CODE
              ? new byte[0]
              : ByteBuffer.allocate(2 + words.length).putShort((short) code).put(words).array());
      closeSent = true;
      var unused = Workers.after(CLOSING_TIME, link::close);
    }
  }

  /** Says goodbye, and does not wait for an answer. */
  public void leave() {
    close(GOING_AWAY, "");
    outbox.close();
  }

  /** Passes messages on until the server closes in good order, and fails if it does not. */
  public Closing read(Consumer<String> onText, Consumer<byte[]> onBinary) throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    int kind = CONTINUATION;
    while (true) {
      int first = in.readUnsignedByte();
      int opcode = first & ~FINAL;
      boolean last = (first & FINAL) != 0;
      boolean control = opcode >= CLOSE;
      boolean inSequence =
          kind == CONTINUATION ? opcode == TEXT || opcode == BINARY : opcode == CONTINUATION;
      require(control ? last && opcode <= PONG : inSequence, "a frame of an unexpected kind");
      byte[] payload =
          readPayload(control ? LONGEST_SHORT_FRAME : maxBytes - message.size(), control);
      if (opcode == CLOSE) {
        return answerClose(payload);
      } else if (opcode == PING) {
        send(PONG, payload);
      } else if (!control) {
        kind = kind == CONTINUATION ? opcode : kind;
        message.writeBytes(payload);
      }
      if (last && !control) {
        if (kind == TEXT) {
          onText.accept(text(message.toByteArray(), 0));
        } else {
          onBinary.accept(message.toByteArray());
        }
        message = new ByteArrayOutputStream();
        kind = CONTINUATION;
      }
    }
  }

  private byte[] readPayload(int room, boolean control) throws IOException {
    int second = in.readUnsignedByte();
    require((second & MASKED) == 0, "a masked frame");
    long length = second == 127 ? in.readLong() : second == 126 ? in.readUnsignedShort() : second;
    require(
        length >= 0 && length <= room,
        control
            ? "a control frame that is too long"
            : "a message past the limit of " + maxBytes + " bytes");
    byte[] payload = in.readNBytes((int) length);
    if (payload.length < length) {
      throw new EOFException();
    }
    return payload;
  }

  private Closing answerClose(byte[] payload) throws IOException {
    int code = payload.length < 2 ? NO_CODE : ByteBuffer.wrap(payload).getChar();
    boolean reserved =
        code < 1000 || (code >= 1004 && code <= 1006) || code == 1015 || code >= 5000;
    require(payload.length == 0 || !reserved, "an invalid closing code");
    Closing closing = new Closing(code, payload.length == 0 ? "" : text(payload, 2));
    close(code, "");
    outbox.flush(CLOSING_TIME);
    return closing;
  }

  private String text(byte[] bytes, int start) throws IOException {
    Decoder decoder = Encoding.UTF_8.newDecoder();
    String text = decoder.decode(bytes, start, true);
    require(!decoder.sawError(), "text that is not UTF-8");
    return text;
  }

  private void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      close(PROTOCOL_ERROR, "");
      outbox.flush(CLOSING_TIME);
      throw new IOException("the server sent " + fault);
    }
  }

  private synchronized void send(int opcode, byte[] payload) {
    if (closeSent) {
      return;
    }
    if (outbox.size() > maxBytes) {
      link.close(); // The server has stopped reading.
      return;
    }
    ByteBuffer frame = ByteBuffer.allocate(payload.length + 14).put((byte) (FINAL | opcode));
    if (payload.length <= LONGEST_SHORT_FRAME) {
      frame.put((byte) (MASKED | payload.length));
    } else if (payload.length <= 0xFFFF) {
      frame.put((byte) (MASKED | 126)).putShort((short) payload.length);
    } else {
      frame.put((byte) (MASKED | 127)).putLong(payload.length);
    }
    byte[] mask = random(4);
    frame.put(mask);
    for (int i = 0; i < payload.length; i++) {
      frame.put((byte) (payload[i] ^ mask[i % 4]));
    }
    outbox.add(Arrays.copyOf(frame.array(), frame.position()));
  }

  private static byte[] random(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
