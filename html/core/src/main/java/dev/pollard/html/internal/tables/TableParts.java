package dev.pollard.html.internal.tables;

import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What tables, their sections and their rows do alike with their children. */
public final class TableParts {
  private static final SparseField<HTMLCollection<?>, Integer> LAST_FOUND = new SparseField<>();

  private TableParts() {}

  /** A member's index. The search starts just before the last result, so a loop stays linear. */
  public static int indexOf(Element member, HTMLCollection<?> members) {
    int length = members.getLength();
    int start = Math.max(0, LAST_FOUND.getOrCreate(members, m -> 0) - 1);
    for (int step = 0; step < length; step++) {
      int index = (start + step) % length;
      if (members.item(index) == member) {
        LAST_FOUND.set(members, index);
        return index;
      }
    }
    return -1;
  }

  /** Makes an HTML element for the parent's document. */
  public static <T extends Element> T create(Element parent, String name, Class<T> type) {
    return type.cast(ElementType.html(name).create(Tree.document(parent)));
  }

  /** The parent's children that pass a test, live. For lists that are short. */
  public static <T extends Element> HTMLCollection<T> children(
      Element parent, Class<T> type, Predicate<? super T> test) {
    return Tree.ACCESS.collection(
        NodeSource.computed(
            parent,
            Generations.STRUCTURE,
            () -> {
              List<T> found = new ArrayList<>();
              for (Node child = parent.getFirstChild();
                  child != null;
                  child = child.getNextSibling()) {
                if (type.isInstance(child) && test.test(type.cast(child))) {
                  found.add(type.cast(child));
                }
              }
              return found;
            }));
  }

  /** The member that a new one at the index goes before; null for the end, which -1 also means. */
  public static <T extends Element> @Nullable T before(
      String operation, HTMLCollection<T> members, int index) {
    if (index == -1) {
      return null;
    } else if (index < 0 || index > members.getLength()) {
      throw outOfRange(operation, members, index);
    }
    return members.item(index);
  }

  /** Removes the member at the index, or with -1 the last if there is one. */
  public static void delete(String operation, HTMLCollection<?> members, int index) {
    Element member = members.item(index == -1 ? members.getLength() - 1 : index);
    if (member != null) {
      member.remove();
    } else if (index != -1) {
      throw outOfRange(operation, members, index);
    }
  }

  private static DOMException outOfRange(String operation, HTMLCollection<?> members, int index) {
    String noun = operation.endsWith("Row") ? " rows" : " cells";
    String cause =
        index < 0 ? " is below -1" : " is past the last of " + members.getLength() + noun;
    return new DOMException(operation + ": index " + index + cause, DOMException.INDEX_SIZE_ERROR);
  }
}
