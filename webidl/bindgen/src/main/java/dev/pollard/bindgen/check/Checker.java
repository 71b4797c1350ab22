package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns parsed definitions into a view that the generators can trust. */
public final class Checker {
  private final Idl idl;
  private final Faults faults;
  private final TypeRules types;
  private final OverloadRules overloads;

  private Checker(Idl idl, Faults faults) {
    this.idl = idl;
    this.faults = faults;
    this.types = new TypeRules(idl, faults);
    this.overloads = new OverloadRules(idl, faults);
  }

  /**
   * Merges and checks the definitions of all files.
   *
   * @throws IdlException with the faults found
   */
  public static Idl check(List<Definition> parsed) {
    Faults faults = new Faults();
    Idl idl = Merger.merge(parsed, faults);
    Checker checker = new Checker(idl, faults);
    List<Container> containers = idl.all(Container.class);

    // Each stage follows the references that the one before has found to be sound.
    containers.forEach(checker::checkParent);
    idl.all(Definition.Typedef.class).forEach(checker::checkTypedefEnds);
    faults.throwIfAny();
    idl.all(Definition.class).forEach(checker::checkTypes);
    faults.throwIfAny();
    idl.all(Definition.Enumeration.class).forEach(checker::checkConstants);
    containers.forEach(checker::checkNames);
    containers.forEach(checker.overloads::check);
    faults.throwIfAny();
    return idl;
  }

  private void checkParent(Container container) {
    Container parent = idl.parentOf(container);
    if (container.parent() != null && (parent == null || parent.kind() != container.kind())) {
      faults.add(container, "there is no " + container.kind().label() + " " + container.parent());
    }
    Set<String> ancestors = new HashSet<>();
    while (parent != null && ancestors.add(parent.name())) {
      parent = idl.parentOf(parent);
    }
    if (ancestors.contains(container.name())) {
      faults.add(container, container.name() + " inherits from itself");
    }
  }

  private void checkTypedefEnds(Definition.Typedef typedef) {
    Set<String> reached = new HashSet<>();
    Deque<IdlType> pending = new ArrayDeque<>(List.of(typedef.type()));
    while (!pending.isEmpty()) {
      IdlType type = pending.pop();
      pending.addAll(type.arguments());
      if (idl.find(type.name()) instanceof Definition.Typedef next && reached.add(next.name())) {
        pending.add(next.type());
      }
    }
    if (reached.contains(typedef.name())) {
      faults.add(typedef, "typedef " + typedef.name() + " refers to itself");
    }
  }

  private void checkTypes(Definition definition) {
    definition.attributes().forEach(attribute -> types.check(attribute.arguments()));
    if (definition instanceof Container container) {
      container.members().forEach(types::check);
    } else if (definition instanceof Definition.Typedef typedef) {
      types.check(typedef.type());
    } else if (definition instanceof Definition.Callback callback) {
      types.check(callback.returnType());
      types.check(callback.arguments());
    }
  }

  private void checkConstants(Definition.Enumeration enumeration) {
    Set<String> seen = new HashSet<>();
    for (String constant : enumeration.constants()) {
      if (!seen.add(constant)) {
        faults.add(enumeration, enumeration.name() + " lists \"" + constant + "\" twice");
      }
    }
  }

  private void checkNames(Container container) {
    boolean inheritsNames = container.kind() == Container.Kind.DICTIONARY;
    Map<String, Member> seen = new HashMap<>();
    for (Container owner : inheritsNames ? idl.lineage(container) : List.of(container)) {
      for (Member member : owner.members()) {
        String name = uniqueName(member);
        Member earlier = name.isEmpty() ? null : seen.putIfAbsent(name, member);
        boolean overload =
            earlier instanceof Member.Operation && member instanceof Member.Operation;
        if (earlier != null && !overload) {
          faults.add(member, owner.name() + " already has " + name + " at " + earlier.position());
        }
      }
    }
  }

  private static String uniqueName(Member member) {
    return member instanceof Member.Iteration ? "an iteration declaration" : member.name();
  }
}
