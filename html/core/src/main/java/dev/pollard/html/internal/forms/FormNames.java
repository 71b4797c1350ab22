package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.RadioNodeList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a form's controls by <a href="https://html.spec.whatwg.org/#dom-form-nameditem">name</a>.
 */
public final class FormNames {

  private final HTMLFormElement form;
  private final NodeIndex<String, HTMLElement> controls;
  private final NodeIndex<String, HTMLElement> images;
  private final NameMissCache unused;
  private final Map<String, HTMLElement> pastNames = new LinkedHashMap<>();
  private final Map<String, RadioNodeList> controlLists = new HashMap<>();

  private FormNames(HTMLFormElement form) {
    this.form = form;
    this.unused = new NameMissCache(form);
    this.controls =
        new NodeIndex<>(
            form, Generations.ID_OR_NAME, form.getElements()::stream, FormNames::namesOf);
    this.images =
        new NodeIndex<>(form, Generations.ID_OR_NAME, () -> imagesOf(form), FormNames::namesOf);
  }

  /** The controls that have this id or name, live. */
  public static RadioNodeList controls(HTMLFormElement form, String name) {
    FormNames names = of(form);
    return names.controlLists.computeIfAbsent(
        name, key -> new RadioNodeList(() -> names.controls.get(key)));
  }

  /** What {@code form.elements[name]} gives: null, a control or a list of several. */
  public static @Nullable Object controlOrList(HTMLFormElement form, String name) {
    List<HTMLElement> found = of(form).controls.get(name);
    return found.size() > 1 ? controls(form, name) : found.stream().findFirst().orElse(null);
  }

  /** What {@code form[name]} gives. It also knows images, and names that controls used to have. */
  public static @Nullable Object getNamed(HTMLFormElement form, String name) {
    FormNames names = of(form);
    if (names.unused.contains(name)) {
      return names.past(name);
    }
    Object found = controlOrList(form, name);
    if (found == null) {
      found = names.imageOrList(name);
    }
    if (found instanceof HTMLElement element) {
      names.pastNames.put(name, element);
    }
    if (found == null) {
      names.unused.add(name);
    }
    return found == null ? names.past(name) : found;
  }

  public static Collection<String> supportedNames(HTMLFormElement form) {
    FormNames names = of(form);
    Set<String> supported = new LinkedHashSet<>();
    Stream.concat(form.getElements().stream(), imagesOf(form))
        .flatMap(FormNames::namesOf)
        .forEach(supported::add);
    List.copyOf(names.pastNames.keySet()).stream()
        .filter(name -> names.past(name) != null)
        .forEach(supported::add);
    return supported;
  }

  /** Drops the past names of a control that was removed from inside a form. */
  static void removed(Element control, Node oldParent) {
    HTMLFormElement form =
        oldParent instanceof HTMLFormElement parent
            ? parent
            : Walk.ancestor(oldParent, HTMLFormElement.class);
    FormNames names = form == null ? null : FormState.read(form).names;
    if (names != null) {
      names.pastNames.values().removeIf(element -> element == control);
    }
  }

  private @Nullable Object imageOrList(String name) {
    List<HTMLElement> found = images.get(name);
    return found.size() > 1
        ? new RadioNodeList(() -> images.get(name))
        : found.stream().findFirst().orElse(null);
  }

  private @Nullable HTMLElement past(String name) {
    return pastNames.computeIfPresent(name, (key, old) -> FormOwner.of(old) == form ? old : null);
  }

  private static FormNames of(HTMLFormElement form) {
    FormState state = FormState.edit(form);
    if (state.names == null) {
      state.names = new FormNames(form);
    }
    return state.names;
  }

  private static Stream<HTMLElement> imagesOf(HTMLFormElement form) {
    return FormOwner.candidates(form)
        .filter(element -> Tree.is(element, "img") && FormOwner.of(element) == form);
  }

  private static Stream<String> namesOf(HTMLElement element) {
    return Stream.of(element.getId(), Tree.attribute(element, "name"))
        .filter(name -> name != null && !name.isEmpty())
        .distinct();
  }
}
