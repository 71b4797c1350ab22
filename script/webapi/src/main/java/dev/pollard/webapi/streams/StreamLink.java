package dev.pollard.webapi.streams;

import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.messaging.MessageChannel;
import dev.pollard.html.internal.messaging.MessagePort;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One end of the channel that joins a <a
 * href="https://streams.spec.whatwg.org/#transferrable-streams">transferred stream</a> to the
 * original. Chunks go one way, and the requests for them go the other.
 */
final class StreamLink {
  private final Environment environment;
  private final MessagePort port;

  /** On the writing end: pending until the reading end asks for a chunk. */
  private CompletableFuture<@Nullable Void> wanted = new CompletableFuture<>();

  private StreamLink(Environment environment, PlatformObject port) {
    this.environment = environment;
    this.port = (MessagePort) port;
  }

  static Function<Environment, ReadableStream> transfer(ReadableStream stream) {
    MessageChannel channel = new MessageChannel(stream.environment);
    stream.pipeQuietly(
        new StreamLink(stream.environment, channel.getPort1()).writable(),
        StreamPipeOptions.DEFAULT);
    Function<Environment, PlatformObject> port = channel.getPort2().transfer();
    return receiver -> new StreamLink(receiver, port.apply(receiver)).readable();
  }

  static Function<Environment, WritableStream> transfer(WritableStream stream) {
    MessageChannel channel = new MessageChannel(stream.environment);
    new StreamLink(stream.environment, channel.getPort1())
        .readable()
        .pipeQuietly(stream, StreamPipeOptions.DEFAULT);
    Function<Environment, PlatformObject> port = channel.getPort2().transfer();
    return receiver -> new StreamLink(receiver, port.apply(receiver)).writable();
  }

  private ReadableStream readable() {
    Source source = Source.of(() -> send("pull", null), reason -> sendLast("error", reason));
    ReadableStream stream = new ReadableStream(environment, source, new ChunkQueue(0));
    listen(
        (type, value) -> {
          if (type.equals("chunk")) {
            stream.offer(value);
          } else {
            stream.end();
            port.close();
          }
        },
        stream.controller::fail);
    return stream;
  }

  private WritableStream writable() {
    WritableStream stream = new WritableStream(environment, new Sender(), new ChunkQueue(1));
    listen(
        (type, value) -> wanted.complete(null),
        error -> {
          stream.fail(error);
          wanted.complete(null);
        });
    return stream;
  }

  private void listen(
      BiConsumer<String, @Nullable Object> onMessage, Consumer<RuntimeException> onError) {
    port.addEventListener(
        "message",
        event -> {
          ScriptObject message =
              (ScriptObject) Objects.requireNonNull(((MessageEvent) event).getData());
          String type = String.valueOf(message.read("0"));
          if (type.equals("error")) {
            onError.accept(environment.realm().toException(message.read("1")));
            port.close();
          } else {
            onMessage.accept(type, message.read("1"));
          }
        });
    port.addEventListener(
        "messageerror",
        event ->
            onError.accept(
                breakOff(
                    new DOMException(
                        "A chunk of a transferred stream could not be read",
                        DOMException.DATA_CLONE_ERROR))));
    port.start();
  }

  /** A value that cannot be cloned fails both ends. */
  private void send(String type, @Nullable Object value) {
    try {
      post(type, value);
    } catch (DOMException | ScriptException e) {
      throw breakOff(e);
    }
  }

  private CompletableFuture<?> sendLast(String type, @Nullable Object value) {
    send(type, value);
    port.close();
    return Futures.done();
  }

  private RuntimeException breakOff(RuntimeException error) {
    try {
      post("error", error);
    } catch (DOMException | ScriptException uncloneable) {
      post("error", new DOMException("A chunk could not be cloned", DOMException.DATA_CLONE_ERROR));
    }
    port.close();
    return error;
  }

  private void post(String type, @Nullable Object value) {
    port.postMessage(environment.realm().newArray(Arrays.asList(type, value)), List.of());
  }

  private final class Sender implements Sink {
    @Override
    public CompletableFuture<?> start(WritableStreamDefaultController controller) {
      return Futures.done();
    }

    @Override
    public CompletableFuture<?> write(
        @Nullable Object chunk, WritableStreamDefaultController controller) {
      return Futures.then(
          environment,
          wanted,
          () -> {
            wanted = new CompletableFuture<>();
            send("chunk", chunk);
            return Futures.done();
          });
    }

    @Override
    public CompletableFuture<?> close() {
      return sendLast("close", null);
    }

    @Override
    public CompletableFuture<?> abort(RuntimeException reason) {
      return sendLast("error", reason);
    }
  }
}
