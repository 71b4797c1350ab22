package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A way to search ancestors: afresh, or through a query, which remembers on a deep tree. */
@FunctionalInterface
interface Ancestry {
  /** Something to look for. Keep it in a constant, since a query's results are filed under it. */
  record Test(Predicate<Element> wanted) implements Predicate<Element> {
    /** Whether the search ends here; it does not leave a shadow tree. */
    @Override
    public boolean test(Element element) {
      return wanted.test(element) || element.getParentElement() == null;
    }
  }

  Ancestry AFRESH =
      (start, test) -> {
        Element element = start;
        while (element != null && !test.test(element)) {
          element = element.getParentElement();
        }
        return element;
      };

  @Nullable Element nearest(Element start, Predicate<Element> test);

  /** Whether the element, or an ancestor in its own tree, is wanted. */
  default boolean any(Element start, Test test) {
    Element end = nearest(start, test);
    return end != null && test.wanted.test(end);
  }
}
