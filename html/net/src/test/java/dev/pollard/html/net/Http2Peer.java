package dev.pollard.html.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.testing.RawServer;
import dev.pollard.vendor.http.core.http.Header;
import dev.pollard.vendor.http.core.http2.hpack.HPackDecoder;
import dev.pollard.vendor.http.core.http2.hpack.HPackEncoder;
import dev.pollard.vendor.http.core.http2.hpack.HPackException;
import dev.pollard.vendor.http.core.util.ByteArrayBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The server's side of an HTTP/2 connection, frame by frame. */
final class Http2Peer {
  private static final int DATA = 0;
  private static final int HEADERS = 1;
  private static final int RESET = 3;
  private static final int SETTINGS = 4;
  private static final int PING = 6;
  private static final int GOAWAY = 7;
  private static final int WINDOW_UPDATE = 8;
  private static final int END_STREAM = 1;
  private static final int END_HEADERS = 4;

  /** A whole request. */
  record Received(int id, Map<String, String> headers, String body) {
    String path() {
      return headers.get(":path");
    }
  }

  private final RawServer.Connection connection;
  private final HPackDecoder decoder = new HPackDecoder(4096, ISO_8859_1);
  private final HPackEncoder encoder = new HPackEncoder(4096, ISO_8859_1);
  private final Map<Integer, Received> unfinished = new HashMap<>();

  Http2Peer(RawServer.Connection connection, int maxStreams) throws IOException {
    this.connection = connection;
    connection.read(24);
    send(SETTINGS, 0, 0, ByteBuffer.allocate(6).putShort((short) 3).putInt(maxStreams).array());
  }

  Received next() throws IOException {
    while (true) {
      int lengthAndType = connection.in().readInt();
      int flags = connection.in().readUnsignedByte();
      int id = connection.in().readInt();
      byte[] payload = connection.in().readNBytes(lengthAndType >>> 8);
      int type = lengthAndType & 0xFF;
      if (type == SETTINGS && flags == 0) {
        send(SETTINGS, 1, 0, new byte[0]);
      } else if (type == HEADERS) {
        unfinished.put(id, new Received(id, decode(payload), ""));
      } else if (type == DATA && payload.length > 0) {
        unfinished.compute(
            id,
            (key, old) ->
                new Received(id, old.headers(), old.body() + new String(payload, ISO_8859_1)));
        send(WINDOW_UPDATE, 0, 0, number(payload.length));
        send(WINDOW_UPDATE, 0, id, number(payload.length));
      }
      if (type <= HEADERS && (flags & END_STREAM) != 0) {
        return unfinished.remove(id);
      }
    }
  }

  void answer(Received request, String body) throws IOException {
    start(request, body);
    finish(request);
  }

  /** Sends a 200 and a part of its body. */
  void start(Received request, String part) throws IOException {
    ByteArrayBuffer block = new ByteArrayBuffer(32);
    encoder.encodeHeader(block, ":status", "200", false);
    send(HEADERS, END_HEADERS, request.id(), block.toByteArray());
    send(DATA, 0, request.id(), part.getBytes(ISO_8859_1));
  }

  void finish(Received request) throws IOException {
    send(DATA, END_STREAM, request.id(), new byte[0]);
  }

  /** Sends a thousand pings in one write. */
  void pingManyTimes() throws IOException {
    byte[] frame = ByteBuffer.allocate(9 + 8).putInt(8 << 8 | PING).array();
    connection.write(new String(frame, ISO_8859_1).repeat(1000));
  }

  void reset(Received request, int code) throws IOException {
    send(RESET, 0, request.id(), number(code));
  }

  void goAwayAfter(Received last) throws IOException {
    send(GOAWAY, 0, 0, ByteBuffer.allocate(8).putInt(last.id()).array());
  }

  private Map<String, String> decode(byte[] block) throws IOException {
    try {
      return decoder.decodeHeaders(ByteBuffer.wrap(block)).stream()
          .collect(Collectors.toMap(Header::getName, Header::getValue));
    } catch (HPackException e) {
      throw new IOException(e);
    }
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(4).putInt(value).array();
  }

  private void send(int type, int flags, int id, byte[] payload) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(9 + payload.length);
    frame.putInt(payload.length << 8 | type).put((byte) flags).putInt(id).put(payload);
    connection.write(new String(frame.array(), ISO_8859_1));
  }
}
