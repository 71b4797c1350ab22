package dev.pollard.webidl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SlotTest {
  @Test
  void removingOneValueKeepsTheOthers() {
    PlatformObject owner = new PlatformObject() {};
    Slot<String> first = new Slot<>();
    Slot<String> second = new Slot<>();
    Slot<String> third = new Slot<>();
    first.set(owner, "a");
    second.set(owner, "b");
    third.set(owner, "c");

    second.set(owner, null);

    assertThat(first.get(owner)).isEqualTo("a");
    assertThat(second.get(owner)).isNull();
    assertThat(third.getOrCreate(owner, o -> "new")).isEqualTo("c");
  }
}
