package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that types exist, that they are allowed where they stand, and that values fit them. */
final class TypeRules {
  private static final Set<TypeKind> PASSED_BY_VALUE =
      EnumSet.of(TypeKind.DICTIONARY, TypeKind.RECORD);

  private final Idl idl;
  private final Faults faults;

  TypeRules(Idl idl, Faults faults) {
    this.idl = idl;
    this.faults = faults;
  }

  void check(Member member) {
    if (member instanceof Member.Constant constant) {
      checkValue(constant.type(), constant.value());
    } else if (member instanceof Member.Field field) {
      checkValue(field.type(), field.defaultValue());
    } else if (member instanceof Member.Attribute attribute) {
      if (check(attribute.type()) && PASSED_BY_VALUE.contains(idl.kindOf(attribute.type()))) {
        faults.add(attribute.type(), "an attribute cannot be a " + attribute.type());
      }
    } else if (member instanceof Member.Operation operation) {
      check(operation.returnType());
      check(operation.arguments());
    } else if (member instanceof Member.Constructor constructor) {
      check(constructor.arguments());
    } else if (member instanceof Member.Iteration iteration) {
      iteration.types().forEach(this::check);
      check(iteration.arguments());
    }
  }

  void check(List<Argument> arguments) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      checkValue(argument.type(), argument.defaultValue());
      if (!names.add(argument.name())) {
        faults.add(argument, "two arguments are named " + argument.name());
      }
      if (argument.variadic() && i < arguments.size() - 1) {
        faults.add(argument, "only the last argument can be variadic");
      }
    }
  }

  /** Whether every name in the type is that of a type. */
  boolean check(IdlType type) {
    boolean known = true;
    try {
      idl.kindOf(type);
    } catch (IdlException fault) {
      faults.add(fault);
      known = false;
    }
    for (IdlType argument : type.arguments()) {
      known &= check(argument);
    }
    return known;
  }

  private void checkValue(IdlType declared, @Nullable Literal value) {
    if (!check(declared) || value == null) {
      return;
    }
    IdlType type = idl.resolve(declared);
    boolean fits =
        (value.kind() == Literal.Kind.NULL && type.includesNull())
            || (check(type) && type.flattened().stream().anyMatch(member -> fits(value, member)));
    if (!fits) {
      String text = value.kind() == Literal.Kind.STRING ? '"' + value.text() + '"' : value.text();
      faults.add(declared, text + " is not a value of " + declared);
    }
  }

  private boolean fits(Literal value, IdlType type) {
    TypeKind kind = idl.kindOf(type);
    if (kind == TypeKind.ANY) {
      return true;
    }
    return switch (value.kind()) {
      case STRING ->
          idl.find(type.name()) instanceof Definition.Enumeration enumeration
              ? enumeration.constants().contains(value.text())
              : kind == TypeKind.STRING;
      case INTEGER -> kind == TypeKind.INTEGER || kind == TypeKind.FLOAT || kind == TypeKind.BIGINT;
      case FLOAT -> kind == TypeKind.FLOAT;
      case BOOLEAN -> kind == TypeKind.BOOLEAN;
      case NULL -> kind == TypeKind.EVENT_HANDLER;
      case UNDEFINED -> kind == TypeKind.UNDEFINED;
      case EMPTY_SEQUENCE -> kind == TypeKind.SEQUENCE;
      case EMPTY_DICTIONARY -> PASSED_BY_VALUE.contains(kind);
    };
  }
}
