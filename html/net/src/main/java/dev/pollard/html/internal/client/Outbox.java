package dev.pollard.html.internal.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Writes to a socket in order, on another thread, so that no caller waits for a slow peer. */
final class Outbox {
  private final Link link;
  private final Queue<byte[]> waiting = new ArrayDeque<>();
  private long size;
  private boolean writing;
  private boolean closing;

  Outbox(Link link) {
    this.link = link;
  }

  synchronized void add(byte[] bytes) {
    waiting.add(bytes);
    size += bytes.length;
    if (!writing) {
      writing = true;
      Workers.run(this::drain);
    }
  }

  /** How many bytes wait to be written. */
  synchronized long size() {
    return size;
  }

  /** How many calls of {@link #add} wait to be written. */
  synchronized int count() {
    return waiting.size();
  }

  /** Closes the connection once all is written, or soon if the peer does not read. */
  synchronized void close() {
    closing = true;
    if (writing) {
      var unused = Workers.after(Duration.ofSeconds(2), link::close);
    } else {
      link.close();
    }
  }

  /** Waits until all is written, or for this long. */
  synchronized void flush(Duration patience) throws InterruptedIOException {
    long end = System.nanoTime() + patience.toNanos();
    try {
      while (writing && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while writing");
    }
  }

  private void drain() {
    for (byte[] bytes = takeAll(); bytes != null; bytes = takeAll()) {
      try {
        link.socket().getOutputStream().write(bytes);
      } catch (IOException e) {
        // The reader meets the broken connection too, after whatever the peer said last.
      }
    }
    synchronized (this) {
      notifyAll();
      if (closing && !writing) {
        link.close();
      }
    }
  }

  private synchronized byte @Nullable [] takeAll() {
    writing = !waiting.isEmpty();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    waiting.forEach(all::writeBytes);
    waiting.clear();
    size = 0;
    return writing ? all.toByteArray() : null;
  }
}
