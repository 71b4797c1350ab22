package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Container.Kind;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.ExtendedAttribute;
import dev.pollard.bindgen.model.Header;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Folds partial definitions and included mixins into the definitions that they add to. */
final class Merger {
  /** Extended attributes that a partial interface gives to the whole interface. */
  private static final Set<String> INTERFACE_WIDE =
      Set.of("LegacyOverrideBuiltIns", "NamesFrom", "Serializable", "DeserializedBy");

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Faults faults;

  private Merger(Faults faults) {
    this.faults = faults;
  }

  static Idl merge(List<Definition> parsed, Faults faults) {
    Merger merger = new Merger(faults);
    List<Container> partials = new ArrayList<>();
    List<Definition.Includes> includes = new ArrayList<>();
    for (Definition definition : parsed) {
      if (definition instanceof Container container && container.partial()) {
        partials.add(container);
      } else if (definition instanceof Definition.Includes statement) {
        includes.add(statement);
      } else {
        merger.define(definition);
      }
    }
    partials.forEach(merger::addPartial);
    includes.forEach(merger::include);
    return new Idl(merger.definitions);
  }

  private void define(Definition definition) {
    Definition earlier = definitions.putIfAbsent(definition.name(), definition);
    if (earlier != null) {
      faults.add(definition, definition.name() + " is already defined at " + earlier.position());
    }
  }

  private void addPartial(Container partial) {
    Container target = find(partial.name(), partial.kind(), partial);
    if (target != null) {
      extend(target, partial.members(), partial.attributes());
    }
  }

  private void include(Definition.Includes statement) {
    Container target = find(statement.name(), Kind.INTERFACE, statement);
    Container mixin = find(statement.mixin(), Kind.MIXIN, statement);
    if (target != null && mixin != null) {
      extend(target, mixin.members(), concat(mixin.attributes(), statement.attributes()));
    }
  }

  private @Nullable Container find(String name, Kind kind, Definition user) {
    if (definitions.get(name) instanceof Container container && container.kind() == kind) {
      return container;
    }
    faults.add(user, "there is no " + kind.label() + " " + name);
    return null;
  }

  private void extend(Container target, List<Member> added, List<ExtendedAttribute> ofBlock) {
    List<ExtendedAttribute> forMembers =
        ofBlock.stream().filter(a -> !a.name().equals("ImplementedAs")).toList();
    List<ExtendedAttribute> forTarget =
        ofBlock.stream().filter(a -> INTERFACE_WIDE.contains(a.name())).toList();
    List<Member> members = added.stream().map(member -> annotate(member, forMembers)).toList();
    definitions.put(
        target.name(),
        new Container(
            annotate(target.header(), forTarget),
            target.kind(),
            false,
            target.parent(),
            concat(target.members(), members)));
  }

  private static Member annotate(Member member, List<ExtendedAttribute> attributes) {
    Header header = annotate(member.header(), attributes);
    if (member instanceof Member.Constant m) {
      return new Member.Constant(header, m.type(), m.value());
    } else if (member instanceof Member.Attribute m) {
      return new Member.Attribute(
          header, m.type(), m.readonly(), m.isStatic(), m.stringifier(), m.inherit());
    } else if (member instanceof Member.Operation m) {
      return new Member.Operation(header, m.returnType(), m.arguments(), m.special());
    } else if (member instanceof Member.Constructor m) {
      return new Member.Constructor(header, m.arguments());
    } else if (member instanceof Member.Iteration m) {
      return new Member.Iteration(header, m.kind(), m.types(), m.readonly(), m.arguments());
    }
    Member.Field field = (Member.Field) member;
    return new Member.Field(header, field.type(), field.required(), field.defaultValue());
  }

  private static Header annotate(Header header, List<ExtendedAttribute> attributes) {
    return new Header(
        header.name(), concat(header.attributes(), attributes), header.doc(), header.position());
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
