package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyHeadTest {
  private static final List<String> JUNK =
      List.of("no colon", "Bad Name: 1", ": 1", "Né: 1", "\0", "(a): 1");

  @Test
  void goodHeadersSurviveAnyJunkBetweenThem() throws IOException {
    Random random = new Random(15);
    for (int round = 0; round < 500; round++) {
      StringBuilder head = new StringBuilder("HTTP/1.1 200 OK\r\n");
      List<Map.Entry<String, String>> good = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        if (random.nextBoolean()) {
          good.add(Map.entry("X-" + i, "a" + (char) (14 + random.nextInt(242)) + "b"));
          head.append(
              "X-"
                  + i
                  + " ".repeat(random.nextInt(2))
                  + ": "
                  + good.get(good.size() - 1).getValue());
        } else {
          head.append(JUNK.get(random.nextInt(JUNK.size())));
        }
        head.append(random.nextBoolean() ? "\n" : "\r\n");
      }

      assertThat(ReplyHead.parse((head + "\r\n").getBytes(ISO_8859_1)).reply().headers())
          .isEqualTo(good);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "X: 1\r\n"})
  void headPastTheLimitIsRefused(String repeated) {
    byte[] head = ("HTTP/1.1 200 OK\r\n" + repeated.repeat(300_000)).getBytes(ISO_8859_1);

    assertThatThrownBy(() -> ReplyHead.parse(head))
        .hasMessage("the headers are larger than the limit of 262144 bytes");
  }
}
