package dev.pollard.script.module;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeCacheTest {
  private final CodeCache cache = new CodeCache(3000);
  private final List<String> parsed = new ArrayList<>();

  @Test
  void whatWasUsedLongestAgoIsDropped() {
    Stream.of("a", "b", "a", "c", "a", "b").forEach(source -> use(source, 1000));

    assertThat(parsed).containsExactly("a", "b", "c", "b");
  }

  @Test
  void scriptLargerThanTheCacheDropsNothing() {
    use("a", 1000);
    use("huge", 5000);
    use("a", 1000);

    assertThat(parsed).containsExactly("a", "huge");
  }

  private void use(String source, int characters) {
    cache.get(Boolean.class, source, characters, () -> parsed.add(source));
  }
}
