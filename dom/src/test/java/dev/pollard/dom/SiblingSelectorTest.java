package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query carries answers from one sibling to the next; matching one element starts afresh. */
class SiblingSelectorTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ":nth-child(3n)",
        "c:nth-last-child(2n)",
        ":nth-last-child(-n+5)",
        "a:nth-last-of-type(3n+1)",
        ":nth-of-type(2n):nth-last-of-type(odd)",
        ":only-of-type",
        ":nth-last-child(2n of a, c)",
        ":nth-child(2n of :nth-last-child(3n))",
        ":nth-last-child(even) > :nth-child(3n)",
        "c ~ a",
        "c + a ~ b",
        ":nth-last-child(7n) ~ c ~ a",
        ":has(~ c)",
        ":has(~ c + a)",
        "a:has(~ c ~ c) ~ b:not(:has(~ c))",
        ":has(~ :nth-last-child(9n) + b) > a"
      })
  void queryFindsWhatMatchesOneByOne(String text) {
    Selector selector = Selector.compile(text);
    Random random = new Random(1);
    int found = 0;
    for (int i = 0; i < 30; i++) {
      Element root = randomLists(random);
      List<Element> expected =
          root.getElementsByTagName("*").stream().filter(selector::matches).toList();

      assertThat(selector.all(root)).isEqualTo(expected);
      found += expected.size();
    }
    assertThat(found).isPositive();
  }

  /** Lists of all lengths, in which {@code c} is rare. */
  private static Element randomLists(Random random) {
    Document document = new Document();
    Element root = document.createElement("root");
    Element parent = root;
    for (int i = 0; i < 600; i++) {
      String name = random.nextInt(25) == 0 ? "c" : random.nextBoolean() ? "a" : "b";
      Element child = parent.appendChild(document.createElement(name));
      if (random.nextInt(40) == 0) {
        parent = child;
      } else if (parent != root && random.nextInt(15) == 0) {
        parent = parent.getParentElement();
      }
    }
    return root;
  }
}
