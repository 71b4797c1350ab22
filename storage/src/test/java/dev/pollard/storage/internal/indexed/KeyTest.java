package dev.pollard.storage.internal.indexed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyTest {
  private static final double[] NUMBERS = {
    Double.NEGATIVE_INFINITY, -1e300, -1, -Double.MIN_VALUE, 0, 0.5, 1, Double.POSITIVE_INFINITY
  };
  private static final String UNITS = "\0\1a~\177\200\377\u0100\ud800\uffff";
  private static final List<Class<?>> TYPES =
      List.of(Double.class, Instant.class, String.class, byte[].class, List.class);

  private final Random random = new Random(7);

  @Test
  void bytesSortAsTheKeysDoAndDecodeToThem() {
    for (int i = 0; i < 20_000; i++) {
      Object a = randomValue(2);
      Object b = randomValue(2);

      assertThat(Integer.signum(keyOf(a).compareTo(keyOf(b))))
          .isEqualTo(Integer.signum(compare(a, b)));
      assertThat(compare(keyOf(a).decode(), a)).isZero();
      assertThat(keyOf(a)).isStrictlyBetween(Key.MIN, Key.MAX);
    }
  }

  @Test
  void bothZerosAreOneKey() {
    assertThat(Key.of(-0.0)).isEqualTo(Key.of(0));
  }

  private Object randomValue(int depth) {
    StringBuilder units = new StringBuilder();
    random.ints(random.nextInt(3), 0, UNITS.length()).forEach(i -> units.append(UNITS.charAt(i)));
    return switch (random.nextInt(depth == 0 ? 4 : 7)) {
      case 0 -> NUMBERS[random.nextInt(NUMBERS.length)];
      case 1 -> Instant.ofEpochMilli(random.nextInt(5) - 2);
      case 2 -> units.toString();
      case 3 -> units.toString().getBytes(StandardCharsets.ISO_8859_1);
      default -> Stream.generate(() -> randomValue(depth - 1)).limit(random.nextInt(3)).toList();
    };
  }

  private static Key keyOf(Object value) {
    return write(new Key.Builder(), value).build();
  }

  private static Key.Builder write(Key.Builder key, Object value) {
    if (value instanceof List<?> items) {
      key.beginArray();
      items.forEach(item -> write(key, item));
      return key.endArray();
    } else if (value instanceof Instant date) {
      return key.date((double) date.toEpochMilli());
    } else if (value instanceof String text) {
      return key.string(text);
    }
    return value instanceof byte[] bytes
        ? key.binary(ByteBuffer.wrap(bytes))
        : key.number((Double) value);
  }

  /** The standard's order, written directly. */
  @SuppressWarnings("unchecked")
  private static int compare(Object a, Object b) {
    if (rank(a) != rank(b)) {
      return rank(a) - rank(b);
    } else if (a instanceof List<?> items) {
      return Arrays.compare(items.toArray(), ((List<?>) b).toArray(), KeyTest::compare);
    }
    return a instanceof byte[] bytes
        ? Arrays.compareUnsigned(bytes, (byte[]) b)
        : ((Comparable<Object>) a).compareTo(b);
  }

  private static int rank(Object value) {
    return (int) TYPES.stream().takeWhile(type -> !type.isInstance(value)).count();
  }
}
