package dev.pollard.webapi.fetchapi;

import dev.pollard.html.file.Blob;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webapi.streams.ByteStreams;
import dev.pollard.webapi.streams.ReadableStream;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The <a href="https://fetch.spec.whatwg.org/#body-mixin">body</a> of a request or a response. */
public abstract class Body extends PlatformObject {
  final Environment environment;

  /** The whole body, unless there is none or it comes in pieces. */
  byte @Nullable [] content;

  /** The body of a response from the network, until it has become the stream or been read. */
  @Nullable IncomingBody incoming;

  /** Script's own stream, or one over the content once script has asked for it. */
  @Nullable ReadableStream stream;

  private boolean used;

  Body(Environment environment) {
    this.environment = environment;
  }

  public abstract Headers getHeaders();

  public final boolean getBodyUsed() {
    return used || (stream != null && stream.isDisturbed());
  }

  public final @Nullable ReadableStream getBody() {
    byte[] bytes = content;
    if (incoming != null) {
      stream = incoming.stream();
      incoming = null;
    } else if (stream == null && bytes != null) {
      stream = ByteStreams.of(environment, () -> bytes);
      if (used) {
        drainStream();
      }
    }
    return stream;
  }

  public final CompletableFuture<byte[]> arrayBuffer() {
    return consume("arrayBuffer", bytes -> bytes);
  }

  public final CompletableFuture<byte[]> bytes() {
    return consume("bytes", bytes -> bytes);
  }

  public final CompletableFuture<Blob> blob() {
    return consume("blob", bytes -> new Blob(bytes, Objects.toString(mimeType(), "")));
  }

  public final CompletableFuture<FormData> formData() {
    return consume(
        "formData",
        bytes -> FormBodies.parse(bytes, mimeType(), environment.host().currentTimeMillis()));
  }

  public final CompletableFuture<@Nullable Object> json() {
    return consume(
        "json", bytes -> environment.realm().parseJson(Encoding.UTF_8.decodeDroppingOwnBom(bytes)));
  }

  public final CompletableFuture<String> text() {
    return consume("text", Encoding.UTF_8::decodeDroppingOwnBom);
  }

  final boolean hasBody() {
    return content != null || stream != null || incoming != null;
  }

  /** Takes any member of the IDL union {@code BodyInit}, or what was extracted from one. */
  final void setBody(Object init) {
    if (init instanceof ReadableStream given) {
      stream = given;
      checkUnused("body");
    } else {
      ExtractedBody body = init instanceof ExtractedBody ready ? ready : ExtractedBody.of(init);
      content = body.bytes();
      getHeaders().suggestType(body.type());
    }
  }

  /** Leaves both with a body of their own. */
  final void copyBody(Body source) {
    source.checkUnused("clone");
    content = source.content;
    ReadableStream shared = content == null ? source.getBody() : null;
    if (shared != null) {
      List<ReadableStream> branches = shared.tee();
      source.stream = branches.get(0);
      stream = branches.get(1);
    }
  }

  /** Uses up the other's body. */
  final void moveBody(Body source) {
    source.checkUnused("Request");
    content = source.content;
    source.used = true;
    if (content == null && source.stream != null) {
      stream = ByteStreams.proxy(source.stream);
    } else {
      source.drainStream();
    }
  }

  /** Browsers use up a request's body even when the request made from it has another. */
  final void giveUpBody() {
    used = hasBody();
  }

  /** Hands over the bytes, which can be done only once. Having none is never used up. */
  final void take(String operation, Consumer<byte[]> succeeded, Consumer<RuntimeException> failed) {
    checkUnused(operation);
    used = hasBody();
    IncomingBody arriving = incoming;
    if (arriving != null) {
      incoming = null;
      content = new byte[0]; // All that is left for the stream, should script ask for it now.
      arriving.readAll(succeeded, failed);
    } else if (content == null && stream != null) {
      ByteStreams.readAll(stream, succeeded, failed);
    } else {
      drainStream();
      succeeded.accept(content == null ? new byte[0] : content);
    }
  }

  private void checkUnused(String operation) {
    if (getBodyUsed() || (stream != null && stream.getLocked())) {
      throw new IllegalArgumentException(operation + ": the body has already been read");
    }
  }

  /** Leaves the stream over the content as if the content had been read through it. */
  private void drainStream() {
    if (stream != null) {
      ByteStreams.readAll(stream, bytes -> {}, error -> {});
    }
  }

  private @Nullable MimeType mimeType() {
    return MimeType.extract(getHeaders().get("Content-Type"));
  }

  private <T extends @Nullable Object> CompletableFuture<T> consume(
      String operation, Function<byte[], T> conversion) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Consumer<byte[]> convert =
        bytes -> {
          try {
            result.complete(conversion.apply(bytes));
          } catch (IllegalArgumentException | ScriptException e) {
            result.completeExceptionally(e);
          }
        };
    take(
        operation,
        bytes -> environment.queueTask(() -> convert.accept(bytes)),
        result::completeExceptionally);
    return result;
  }
}
