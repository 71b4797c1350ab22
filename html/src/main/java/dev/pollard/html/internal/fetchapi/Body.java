package dev.pollard.html.internal.fetchapi;

import dev.pollard.html.file.Blob;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The <a href="https://fetch.spec.whatwg.org/#body-mixin">body</a> of a request or a response. */
public abstract class Body extends PlatformObject {
  final Environment page;
  byte @Nullable [] content;
  private boolean used;

  Body(Environment page) {
    this.page = page;
  }

  public abstract Headers getHeaders();

  /** Why the body can no longer be read although nobody has read it, or null. */
  @Nullable RuntimeException abortReason() {
    return null;
  }

  public final boolean getBodyUsed() {
    return used;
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
        "formData", bytes -> FormBodies.parse(bytes, mimeType(), page.host().currentTimeMillis()));
  }

  public final CompletableFuture<@Nullable Object> json() {
    return consume(
        "json", bytes -> page.realm().parseJson(Encoding.UTF_8.decodeDroppingOwnBom(bytes)));
  }

  public final CompletableFuture<String> text() {
    return consume("text", Encoding.UTF_8::decodeDroppingOwnBom);
  }

  final void checkUnused(String operation) {
    if (used) {
      throw new IllegalArgumentException(operation + ": the body has already been read");
    }
  }

  /** The bytes, which can be taken only once. Having none is never used up. */
  final byte[] take(String operation) {
    checkUnused(operation);
    used = content != null;
    return content == null ? new byte[0] : content;
  }

  private @Nullable MimeType mimeType() {
    return MimeType.extract(getHeaders().get("Content-Type"));
  }

  private <T extends @Nullable Object> CompletableFuture<T> consume(
      String operation, Function<byte[], T> conversion) {
    byte[] bytes = take(operation);
    RuntimeException aborted = abortReason();
    if (aborted != null) {
      throw aborted;
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    page.queueTask(
        () -> {
          try {
            result.complete(conversion.apply(bytes));
          } catch (IllegalArgumentException | ScriptException e) {
            result.completeExceptionally(e);
          }
        });
    return result;
  }
}
