package dev.pollard.html.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EventStreamParserTest {
  private static final List<String> PARTS =
      List.of(
          "data",
          "event",
          "id",
          "retry",
          ":",
          " ",
          "\n",
          "\r",
          "\n\n",
          "é",
          "1",
          "\uFEFF",
          "data:x\r\n");

  @Test
  void readsFieldsCommentsAndEveryLineEnd() {
    EventStreamParser parser = new EventStreamParser("0");

    assertThat(
            parser.read(
                "\uFEFFdata:  a\r\n: no\ndata\r\revent:e\nid:1\nretry:20\ndata:é\n\nid:2\ndata:cut"
                    .getBytes(UTF_8)))
        .containsExactly(
            new EventStreamParser.Message("message", " a\n", "0"),
            new EventStreamParser.Message("e", "é", "1"));
    assertThat(parser.lastEventId()).isEqualTo("1");
    assertThat(parser.retryMillis()).isEqualTo(20);
  }

  @Test
  void eventsAreTheSameWhereverTheStreamIsSplit() {
    Random random = new Random(15);
    for (int round = 0; round < 500; round++) {
      byte[] stream =
          random
              .ints(40, 0, PARTS.size())
              .mapToObj(PARTS::get)
              .collect(Collectors.joining())
              .getBytes(UTF_8);
      EventStreamParser parser = new EventStreamParser("");
      List<EventStreamParser.Message> inPieces = new ArrayList<>();
      for (int start = 0, end; start < stream.length; start = end) {
        end = Math.min(stream.length, start + 1 + random.nextInt(4));
        inPieces.addAll(parser.read(Arrays.copyOfRange(stream, start, end)));
      }

      assertThat(inPieces).isEqualTo(new EventStreamParser("").read(stream));
    }
  }
}
