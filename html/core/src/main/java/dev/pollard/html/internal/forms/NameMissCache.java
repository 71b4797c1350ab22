package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLFormElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Names known to match no control of a form, so that a repeated miss is cheap. Script looks a name
 * up on its way to every member of a form, {@code appendChild} included, so the cache must outlast
 * changes to the tree.
 */
final class NameMissCache {
  private static final int MAX_NAMES = 64;

  private final HTMLFormElement form;
  private Set<String> names = Set.of();

  /** The elements inside the form that have taken one of the names since. */
  private NodeSource<Element> newlyNamed = NodeSource.fixed(List.of());

  NameMissCache(HTMLFormElement form) {
    this.form = form;
  }

  /** Whether it is certain that nothing which the form owns has the name. */
  boolean contains(String name) {
    return names.contains(name)
        && FormOwner.ownsNothingOutside(form)
        && (newlyNamed.length() == 0
            || newlyNamed.snapshot().stream().noneMatch(e -> has(e, name::equals)));
  }

  void add(String name) {
    if (!names.contains(name)) {
      Set<String> more = names.size() < MAX_NAMES ? new HashSet<>(names) : new HashSet<>();
      more.add(name);
      names = more;
      newlyNamed =
          NodeSource.descendants(
              form, Element.class, e -> has(e, more::contains), Generations.ID_OR_NAME);
    }
  }

  private static boolean has(Element element, Predicate<@Nullable String> wanted) {
    return wanted.test(Tree.attribute(element, "id"))
        || wanted.test(Tree.attribute(element, "name"));
  }
}
