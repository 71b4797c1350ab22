package dev.pollard.bindgen.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of definitions with partials and mixins merged in. The checker makes one. */
public final class Idl {
  private final Map<String, Definition> definitions;

  /** Takes merged definitions by name, in the order in which to generate them. */
  public Idl(Map<String, Definition> definitions) {
    this.definitions = new LinkedHashMap<>(definitions);
  }

  public @Nullable Definition find(String name) {
    return definitions.get(name);
  }

  /** The definitions of one sort. */
  public <D extends Definition> List<D> all(Class<D> sort) {
    return definitions.values().stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  public List<Container> containers(Container.Kind kind) {
    return all(Container.class).stream().filter(container -> container.kind() == kind).toList();
  }

  public @Nullable Container parentOf(Container container) {
    return definitions.get(container.parent()) instanceof Container parent ? parent : null;
  }

  /** What the container inherits from, most distant first, and last the container itself. */
  public List<Container> lineage(Container container) {
    Deque<Container> lineage = new ArrayDeque<>();
    for (Container next = container; next != null; next = parentOf(next)) {
      lineage.addFirst(next);
    }
    return List.copyOf(lineage);
  }

  /** The type with every typedef in it replaced by what it stands for. */
  public IdlType resolve(IdlType type) {
    if (find(type.name()) instanceof Definition.Typedef typedef) {
      IdlType target = resolve(typedef.type());
      return new IdlType(
          target.name(),
          target.arguments(),
          type.nullable() || target.nullable(),
          Stream.concat(type.attributes().stream(), target.attributes().stream()).toList(),
          type.position());
    }
    List<IdlType> arguments = type.arguments().stream().map(this::resolve).toList();
    return new IdlType(type.name(), arguments, type.nullable(), type.attributes(), type.position());
  }

  /**
   * What the type is, seen through typedefs.
   *
   * @throws IdlException if its name is not that of a type
   */
  public TypeKind kindOf(IdlType type) {
    Definition definition = find(type.name());
    if (definition instanceof Definition.Typedef typedef) {
      return kindOf(typedef.type());
    } else if (definition instanceof Definition.Enumeration) {
      return TypeKind.ENUMERATION;
    } else if (definition instanceof Definition.Callback) {
      return TypeKind.CALLBACK;
    } else if (definition instanceof Container container) {
      return switch (container.kind()) {
        case INTERFACE -> TypeKind.INTERFACE;
        case CALLBACK_INTERFACE -> TypeKind.CALLBACK_INTERFACE;
        case DICTIONARY -> TypeKind.DICTIONARY;
        case MIXIN, NAMESPACE ->
            throw new IdlException(
                type.position(), container.kind().label() + " " + type.name() + " is not a type");
      };
    }
    TypeKind builtIn = TypeKind.ofBuiltIn(type.name());
    if (builtIn == null) {
      throw new IdlException(type.position(), "unknown type " + type.name());
    }
    return builtIn;
  }
}
