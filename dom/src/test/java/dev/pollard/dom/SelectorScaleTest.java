package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Each of these takes minutes or more if matching is quadratic. */
class SelectorScaleTest {
  private static final int SIZE = 100_000;

  private final Document document = new Document();
  private final Element root = document.createElement("root");

  private int count(String selector) {
    return root.querySelectorAll(selector).getLength();
  }

  @Test
  void manySiblings() {
    for (int i = 0; i < SIZE; i++) {
      root.appendChild(document.createElement(i % 2 == 0 ? "a" : "b"));
    }
    assertThat(count(":nth-child(2n)")).isEqualTo(SIZE / 2);
    assertThat(count(":nth-last-child(4n):nth-of-type(odd)")).isEqualTo(SIZE / 4);
    assertThat(count(":nth-last-child(2 of a)")).isEqualTo(1);
    assertThat(count("x ~ a, a:has(~ x), :has(> x) > a")).isZero();
    assertThat(count("a ~ b + a ~ b")).isEqualTo(SIZE / 2 - 1);
  }

  @Test
  void manySiblingsOfDifferentTypes() {
    for (int i = 0; i < SIZE; i++) {
      root.appendChild(document.createElement("e" + i));
    }
    assertThat(count(":only-of-type")).isEqualTo(SIZE);
  }

  @Test
  void deepChain() {
    Node last = root;
    for (int i = 0; i < SIZE; i++) {
      last = last.appendChild(document.createElement("a"));
    }
    Element leaf = (Element) last.appendChild(document.createElement("b"));
    assertThat(count("root a")).isEqualTo(SIZE);
    assertThat(count("a:has(b)")).isEqualTo(SIZE);
    assertThat(count("x > a a > a a, :is(:is(:is(x *) *) *), a:has(a a x), :lang(en)")).isZero();
    assertThat(leaf.closest(":has(x), :not(root *)")).isSameAs(root);
  }

  @Test
  void deepestSelectorAllowedFitsTheStack() {
    assertThat(Selector.compile(":not(".repeat(511) + "x", 512).matches(root)).isTrue();
  }
}
