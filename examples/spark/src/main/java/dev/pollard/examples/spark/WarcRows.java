package dev.pollard.examples.spark;

import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.HttpResponse;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;

/**
 * A row for each HTML page of one WARC file, read as it is asked for. A page that cannot be read
 * gives an error row. So does damage to the file, which also ends it.
 */
final class WarcRows implements Iterator<Row> {
  private static final int MAX_PAGE_BYTES = 10 << 20;

  private final String path;
  private final InputStream file;
  private final Extractor extractor;
  private @Nullable WarcReader reader;
  private @Nullable Row next;
  private boolean ended;

  WarcRows(String path, PortableDataStream data, Extractor extractor) {
    this.path = path;
    this.extractor = extractor;
    file = data.open();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
  }

  @Override
  public boolean hasNext() {
    try {
      while (next == null && !ended) {
        reader = reader == null ? new WarcReader(file) : reader;
        Optional<WarcRecord> record = reader.next();
        if (record.isEmpty()) {
          close();
        } else if (record.get() instanceof WarcResponse response) {
          next = rowOf(response);
        }
      }
    } catch (IOException | RuntimeException e) {
      next = Extractor.failure(path, e);
      close();
    }
    return next != null;
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Row row = Objects.requireNonNull(next);
    next = null;
    return row;
  }

  /** Null if the record holds no HTML. */
  private @Nullable Row rowOf(WarcResponse record) {
    try {
      if (!record.contentType().base().equals(MediaType.HTTP)) {
        return null;
      }
      HttpResponse http = record.http();
      String type = http.headers().first("Content-Type").orElse("text/html");
      if (!type.matches("(?i).*html.*")) {
        return null;
      }
      byte[] body = http.bodyDecoded().stream().readNBytes(MAX_PAGE_BYTES + 1);
      if (body.length > MAX_PAGE_BYTES) {
        throw new IOException("the page is larger than " + MAX_PAGE_BYTES + " bytes");
      }
      return extractor.extract(record.target(), ResourceResponse.of(type, body));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return Extractor.failure(record.target(), e);
    }
  }

  private void close() {
    ended = true;
    try {
      file.close();
    } catch (IOException e) {
      // Nothing more is wanted from it.
    }
  }
}
