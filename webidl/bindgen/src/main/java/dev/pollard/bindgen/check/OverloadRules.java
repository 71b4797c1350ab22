package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that a call can always tell <a
 * href="https://webidl.spec.whatwg.org/#idl-overloading">overloads</a> apart.
 */
final class OverloadRules {
  private record Overload(Member member, List<Argument> arguments) {
    boolean accepts(int count) {
      boolean variadic = arguments.stream().anyMatch(Argument::variadic);
      return (count <= arguments.size() || variadic)
          && arguments.stream().skip(count).allMatch(a -> a.optional() || a.variadic());
    }

    IdlType typeAt(int index) {
      return arguments.get(Math.min(index, arguments.size() - 1)).type();
    }
  }

  private final Idl idl;
  private final Faults faults;
  private final Distinguishability types;

  OverloadRules(Idl idl, Faults faults) {
    this.idl = idl;
    this.faults = faults;
    this.types = new Distinguishability(idl);
  }

  void check(Container container) {
    Map<String, List<Overload>> sets = new LinkedHashMap<>();
    for (Member member : container.members()) {
      if (member instanceof Member.Constructor constructor) {
        sets.computeIfAbsent("the constructor", name -> new ArrayList<>())
            .add(new Overload(member, constructor.arguments()));
      } else if (member instanceof Member.Operation operation && !member.name().isEmpty()) {
        String name = (operation.isStatic() ? "static " : "") + operation.name();
        sets.computeIfAbsent(name, key -> new ArrayList<>())
            .add(new Overload(member, operation.arguments()));
      }
    }
    sets.forEach(this::check);
  }

  private void check(String name, List<Overload> set) {
    int longest = set.stream().mapToInt(overload -> overload.arguments().size()).max().orElse(0);
    for (int count = 0; count <= longest; count++) {
      List<Overload> rivals = accepting(set, count);
      if (rivals.size() > 1 && !hasDistinguishingIndex(rivals, count)) {
        faults.add(
            rivals.get(rivals.size() - 1).member(),
            "a call of %s with %s argument(s) cannot tell this overload from the one at %s"
                .formatted(name, count, rivals.get(0).member().position()));
        return;
      }
    }
  }

  private static List<Overload> accepting(List<Overload> set, int count) {
    return set.stream().filter(overload -> overload.accepts(count)).toList();
  }

  /** Whether the first argument in which the overloads differ tells each from every other. */
  private boolean hasDistinguishingIndex(List<Overload> rivals, int count) {
    for (int index = 0; index < count; index++) {
      List<IdlType> column = new ArrayList<>();
      for (Overload rival : rivals) {
        column.add(idl.resolve(rival.typeAt(index)));
      }
      if (column.stream().map(IdlType::toString).distinct().count() > 1) {
        return types.holdsBetweenAll(column);
      }
    }
    return false;
  }
}
