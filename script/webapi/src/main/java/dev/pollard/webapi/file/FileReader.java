package dev.pollard.webapi.file;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.DOMException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/FileAPI/#APIASynch">Reads a blob</a> with events. */
public final class FileReader extends EventTarget {
  private static final int EMPTY = 0;
  private static final int LOADING = 1;
  private static final int DONE = 2;

  private final Environment environment;
  private int readyState = EMPTY;
  private @Nullable Object result;
  private @Nullable DOMException error;

  /** Counts aborts, so that the tasks of an aborted read know to do nothing. */
  private int generation;

  public FileReader(Environment environment) {
    this.environment = environment;
    TargetRules.GLOBAL.set(this, environment);
  }

  public void readAsArrayBuffer(Blob blob) {
    read("readAsArrayBuffer", blob, () -> environment.realm().newArrayBuffer(blob.getBytes()));
  }

  public void readAsBinaryString(Blob blob) {
    read("readAsBinaryString", blob, () -> BlobText.binary(blob));
  }

  public void readAsText(Blob blob, String label) {
    read("readAsText", blob, () -> BlobText.decoded(blob, label));
  }

  public void readAsDataURL(Blob blob) {
    read("readAsDataURL", blob, () -> BlobText.dataUrl(blob));
  }

  public void abort() {
    result = null;
    if (readyState == LOADING) {
      generation++;
      error = new DOMException("abort: the read was aborted", DOMException.ABORT_ERROR);
      end("abort", 0);
    }
  }

  public int getReadyState() {
    return readyState;
  }

  public @Nullable Object getResult() {
    return result;
  }

  public @Nullable DOMException getError() {
    return error;
  }

  private void read(String operation, Blob blob, Supplier<Object> content) {
    if (readyState == LOADING) {
      throw new DOMException(operation + ": a read is under way", DOMException.INVALID_STATE_ERROR);
    }
    readyState = LOADING;
    result = null;
    error = null;
    long size = blob.getSize();
    queue(() -> ProgressEvent.fire(this, "loadstart", 0, size));
    if (size > 0) {
      queue(() -> ProgressEvent.fire(this, "progress", size, size));
    }
    queue(
        () -> {
          result = content.get();
          end("load", size);
        });
  }

  private void queue(Runnable task) {
    int queuedIn = generation;
    environment.queueTask(
        () -> {
          if (queuedIn == generation) {
            task.run();
          }
        });
  }

  private void end(String type, long size) {
    readyState = DONE;
    ProgressEvent.fire(this, type, size, size);
    // A listener may have begun the next read.
    if (readyState != LOADING) {
      ProgressEvent.fire(this, "loadend", size, size);
    }
  }
}
