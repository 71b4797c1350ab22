package dev.pollard.webidl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SparseFieldTest {
  @Test
  void removingOneValueKeepsTheOthers() {
    PlatformObject owner = new PlatformObject() {};
    SparseField<PlatformObject, String> first = new SparseField<>();
    SparseField<PlatformObject, String> second = new SparseField<>();
    SparseField<PlatformObject, String> third = new SparseField<>();
    first.set(owner, "a");
    second.set(owner, "b");
    third.set(owner, "c");

    second.set(owner, null);

    assertThat(first.get(owner)).isEqualTo("a");
    assertThat(second.get(owner)).isNull();
    assertThat(third.getOrCreate(owner, o -> "new")).isEqualTo("c");
  }
}
