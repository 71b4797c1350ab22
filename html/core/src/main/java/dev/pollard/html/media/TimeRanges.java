package dev.pollard.html.media;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Stretches of a media resource, in seconds: sorted, apart from each other, and not live.
 *
 * @see <a href="https://html.spec.whatwg.org/#timeranges">HTML</a>
 */
public final class TimeRanges extends PlatformObject {
  private record Span(double start, double end) {}

  private final List<Span> spans;

  TimeRanges() {
    this(List.of());
  }

  private TimeRanges(List<Span> spans) {
    this.spans = spans;
  }

  public int getLength() {
    return spans.size();
  }

  /** Where a range starts. Throws {@code IndexSizeError} if there is none at the index. */
  public double start(int index) {
    return span("start", index).start();
  }

  /** Where a range ends. Throws {@code IndexSizeError} if there is none at the index. */
  public double end(int index) {
    return span("end", index).end();
  }

  /** A new object with these ranges and one more, joined with those that it touches. */
  TimeRanges with(double start, double end) {
    List<Span> result = new ArrayList<>();
    Span joined = new Span(start, end);
    for (Span span : spans) {
      if (span.end() < start || span.start() > end) {
        result.add(span);
      } else {
        joined =
            new Span(Math.min(span.start(), joined.start()), Math.max(span.end(), joined.end()));
      }
    }
    result.add(joined);
    result.sort(Comparator.comparingDouble(Span::start));
    return new TimeRanges(result);
  }

  TimeRanges copy() {
    return new TimeRanges(spans);
  }

  private Span span(String operation, int index) {
    if (index < 0 || index >= spans.size()) {
      throw new DOMException(
          operation
              + ": index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + spans.size()
              + " ranges",
          DOMException.INDEX_SIZE_ERROR);
    }
    return spans.get(index);
  }
}
