package dev.pollard.dom.internal;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of an {@code HTMLCollection} or {@code NodeList}. */
public interface NodeSource<T extends Node> {
  /** The members now, in a list that later changes leave alone and that cannot be changed. */
  List<T> snapshot();

  default int length() {
    return snapshot().size();
  }

  /** The member at the index, or null if there is none. */
  default @Nullable T item(int index) {
    List<T> members = snapshot();
    return index >= 0 && index < members.size() ? members.get(index) : null;
  }

  /** Members that never change. The list is kept. */
  static <T extends Node> NodeSource<T> fixed(List<T> members) {
    return new FixedSource<>(Collections.unmodifiableList(members));
  }

  /**
   * The root's descendants of a type that pass a test, kept up to date step by step. The test may
   * look only at the element's name and at the attributes that {@code dependsOn} covers.
   *
   * @param dependsOn constants of {@link Generations}, joined with {@code |}
   */
  static <T extends Element> NodeSource<T> descendants(
      ParentNode root, Class<T> type, Predicate<? super T> test, int dependsOn) {
    return new LiveSource<>(root, null, type, test, dependsOn);
  }

  /** Members that are found anew after any change, to the owner's document, of these kinds. */
  static <T extends Node> NodeSource<T> computed(
      Node owner, int dependsOn, Supplier<List<T>> find) {
    return new ComputedSource<>(owner, dependsOn, find);
  }
}
