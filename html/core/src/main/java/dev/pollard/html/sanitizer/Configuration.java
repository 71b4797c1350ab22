package dev.pollard.html.sanitizer;

import dev.pollard.dom.internal.Namespaces;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A valid <a href="https://html.spec.whatwg.org/#sanitization">sanitizer configuration</a>, in
 * which nothing is said twice. The methods that change it keep it so, and return whether they did.
 */
final class Configuration implements Serializable {
  private static final long serialVersionUID = 1;

  /** Without these, their children would not be what they were parsed as. */
  private static final Set<FullName> IRREPLACEABLE =
      Set.of(
          new FullName(Namespaces.HTML, "html"),
          new FullName(Namespaces.SVG, "svg"),
          new FullName(Namespaces.MATHML, "math"));

  /** One allowed element's own lists of attributes. */
  private record Local(@Nullable Set<FullName> allowed, @Nullable Set<FullName> removed)
      implements Serializable {
    static Local of(Object element, Function<List<Object>, Set<FullName>> names) {
      List<Object> allowed = null;
      List<Object> removed = null;
      if (element instanceof SanitizerElementNamespaceWithAttributes full) {
        allowed = full.getAttributes();
        removed = full.getRemoveAttributes();
      }
      return new Local(
          allowed == null ? null : names.apply(allowed),
          removed != null ? names.apply(removed) : allowed == null ? new HashSet<>() : null);
    }

    boolean disallowIf(Predicate<FullName> test) {
      return allowed != null && allowed.removeIf(test);
    }

    boolean unremoveIf(Predicate<FullName> test) {
      return removed != null && removed.removeIf(test);
    }
  }

  final NameFilter instructions;
  boolean comments;
  private final NameFilter elements;
  private final NameFilter attributes;
  private final HashSet<FullName> replaced;
  private final HashMap<FullName, Local> locals = new HashMap<>();
  private boolean dataAttributes;

  /** Whether the list of replaced elements exists, which shows even when it is empty. */
  private boolean listsReplaced;

  Configuration(SanitizerConfig config) {
    elements =
        NameFilter.of(
            "elements", config.getElements(), config.getRemoveElements(), FullName::ofElement);
    attributes =
        NameFilter.of(
            "attributes",
            config.getAttributes(),
            config.getRemoveAttributes(),
            FullName::ofAttribute);
    instructions =
        NameFilter.of(
            "processing instructions",
            config.getProcessingInstructions(),
            config.getRemoveProcessingInstructions(),
            FullName::ofInstruction);
    replaced =
        new HashSet<>(
            NameFilter.distinct(config.getReplaceWithChildrenElements(), FullName::ofElement));
    listsReplaced = config.getReplaceWithChildrenElements() != null;
    comments = Objects.requireNonNullElse(config.getComments(), true);
    dataAttributes =
        Objects.requireNonNullElse(config.getDataAttributes(), attributes.listsAllowed());
    for (Object element : Objects.requireNonNullElse(config.getElements(), List.of())) {
      FullName name = FullName.ofElement(element);
      Local local = Local.of(element, list -> NameFilter.distinct(list, FullName::ofAttribute));
      if (tidy(local) || isContradictory(local)) {
        throw NameFilter.invalid("has attributes for " + name + " that its other lists settle");
      }
      locals.put(name, local);
    }
    checkGlobalLists(config);
  }

  private void checkGlobalLists(SanitizerConfig config) {
    for (FullName name : replaced) {
      if (IRREPLACEABLE.contains(name) || elements.names().contains(name)) {
        throw NameFilter.invalid("cannot replace " + name + " with its children");
      }
    }
    if (!attributes.listsAllowed() && config.getDataAttributes() != null) {
      throw NameFilter.invalid("sets dataAttributes without listing the attributes to allow");
    }
    if (dataAttributes && attributes.names().stream().anyMatch(FullName::isData)) {
      throw NameFilter.invalid("lists a data attribute, although dataAttributes allows them all");
    }
  }

  private boolean isContradictory(Local local) {
    return !attributes.listsAllowed() && local.allowed != null && local.removed != null;
  }

  /** Drops what the global lists settle already, and returns whether there was any. */
  private boolean tidy(Local local) {
    boolean listed =
        local.disallowIf(name -> attributes.names().contains(name) || isAllowedAsData(name));
    return local.unremoveIf(name -> !attributes.allows(name)) || listed;
  }

  private boolean isAllowedAsData(FullName attribute) {
    return dataAttributes && attribute.isData();
  }

  boolean isReplaced(FullName element) {
    return replaced.contains(element);
  }

  boolean allows(FullName element) {
    return elements.allows(element) && !isReplaced(element);
  }

  boolean allows(FullName element, FullName attribute) {
    Local local = locals.get(element);
    if (local != null && local.removed != null && local.removed.contains(attribute)) {
      return false;
    }
    Set<FullName> own = local == null ? null : local.allowed;
    boolean isOwn = own != null && own.contains(attribute);
    return attributes.listsAllowed()
        ? isOwn || attributes.allows(attribute) || isAllowedAsData(attribute)
        : (isOwn || own == null) && attributes.allows(attribute);
  }

  boolean allowElement(Object element) {
    FullName name = FullName.ofElement(element);
    Local local =
        Local.of(
            element,
            list ->
                list.stream()
                    .map(FullName::ofAttribute)
                    .collect(Collectors.toCollection(HashSet::new)));
    if (!elements.listsAllowed()) {
      return local.equals(new Local(null, Set.of()))
          && (replaced.remove(name) || elements.allow(name));
    }
    if (isContradictory(local)) {
      local.disallowIf(Objects.requireNonNull(local.removed)::contains);
      local = new Local(local.allowed, null);
    }
    tidy(local);
    replaced.remove(name);
    elements.allow(name);
    return !local.equals(locals.put(name, local));
  }

  boolean removeElement(FullName name) {
    locals.remove(name);
    boolean wasReplaced = replaced.remove(name);
    return elements.forbid(name) || wasReplaced;
  }

  boolean replaceElement(FullName name) {
    if (IRREPLACEABLE.contains(name)) {
      return false;
    }
    locals.remove(name);
    elements.names().remove(name);
    listsReplaced = true;
    return replaced.add(name);
  }

  boolean allowAttribute(FullName name) {
    if (isAllowedAsData(name) || !attributes.allow(name)) {
      return false;
    }
    tidyAll();
    return true;
  }

  boolean removeAttribute(FullName name) {
    boolean changed = attributes.forbid(name);
    for (Local local : locals.values()) {
      changed |= local.disallowIf(name::equals);
      local.unremoveIf(name::equals);
    }
    return changed;
  }

  boolean setDataAttributes(boolean allow) {
    if (!attributes.listsAllowed() || dataAttributes == allow) {
      return false;
    }
    dataAttributes = allow;
    attributes.names().removeIf(this::isAllowedAsData);
    tidyAll();
    return true;
  }

  private void tidyAll() {
    locals.values().forEach(this::tidy);
  }

  SanitizerConfig toConfig() {
    SanitizerConfig.Builder config = SanitizerConfig.builder().comments(comments);
    if (elements.listsAllowed()) {
      config.elements(NameFilter.sorted(elements.names(), this::withAttributes));
    } else {
      config.removeElements(NameFilter.sorted(elements.names(), FullName::toElement));
    }
    if (listsReplaced) {
      config.replaceWithChildrenElements(NameFilter.sorted(replaced, FullName::toElement));
    }
    List<Object> listed = NameFilter.sorted(attributes.names(), FullName::toAttribute);
    if (attributes.listsAllowed()) {
      config.attributes(listed).dataAttributes(dataAttributes);
    } else {
      config.removeAttributes(listed);
    }
    List<Object> targets = NameFilter.sorted(instructions.names(), FullName::toInstruction);
    return instructions.listsAllowed()
        ? config.processingInstructions(targets).build()
        : config.removeProcessingInstructions(targets).build();
  }

  private Object withAttributes(FullName name) {
    Local local = Objects.requireNonNull(locals.get(name));
    SanitizerElementNamespaceWithAttributes.Builder element =
        SanitizerElementNamespaceWithAttributes.builder()
            .name(name.name())
            .namespace(name.namespace());
    if (local.allowed != null) {
      element.attributes(NameFilter.sorted(local.allowed, FullName::toAttribute));
    }
    if (local.removed != null) {
      element.removeAttributes(NameFilter.sorted(local.removed, FullName::toAttribute));
    }
    return element.build();
  }
}
