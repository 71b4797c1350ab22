package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.ExtendedAttribute;
import dev.pollard.bindgen.model.Header;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.Member.IterationKind;
import dev.pollard.bindgen.model.Member.Special;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses one member of an interface, a mixin, a namespace or a dictionary. */
final class MemberParser {
  private final Tokens tokens;
  private final TypeParser types;
  private final Token first;
  private final List<ExtendedAttribute> attributes;

  private MemberParser(Tokens tokens, TypeParser types) {
    this.tokens = tokens;
    this.types = types;
    this.first = tokens.peek();
    this.attributes = types.attributes();
  }

  static Member parse(Tokens tokens, TypeParser types, Container.Kind owner) {
    MemberParser parser = new MemberParser(tokens, types);
    Member member = owner == Container.Kind.DICTIONARY ? parser.field() : parser.member();
    tokens.expect(";");
    if (!isAllowed(member, owner)) {
      throw new IdlException(member.position(), "a " + owner.label() + " cannot have this member");
    }
    return member;
  }

  private static boolean isAllowed(Member member, Container.Kind owner) {
    if (owner == Container.Kind.INTERFACE || owner == Container.Kind.DICTIONARY) {
      return true;
    } else if (member instanceof Member.Operation operation) {
      return operation.special() == Special.NONE
          || (operation.special() == Special.STRINGIFIER && owner == Container.Kind.MIXIN);
    } else if (member instanceof Member.Attribute attribute) {
      boolean plain = !attribute.isStatic() && !attribute.inherit();
      return owner == Container.Kind.NAMESPACE
          ? plain && attribute.readonly() && !attribute.stringifier()
          : plain && owner == Container.Kind.MIXIN;
    }
    return member instanceof Member.Constant;
  }

  private Member field() {
    boolean required = tokens.accept("required");
    List<ExtendedAttribute> typeAttributes = new ArrayList<>(attributes);
    if (required) {
      typeAttributes.addAll(types.attributes());
    }
    IdlType type = types.type(typeAttributes);
    Header header = named(tokens.name("the member's name"));
    Literal defaultValue = !required && tokens.accept("=") ? types.defaultValue() : null;
    return new Member.Field(header, type, required, defaultValue);
  }

  private Member member() {
    if (tokens.accept("const")) {
      return constant();
    } else if (tokens.accept("constructor")) {
      return new Member.Constructor(unnamed(), types.arguments());
    } else if (tokens.accept("inherit")) {
      return attribute(false, Special.NONE, true);
    }
    Special special = special();
    if (special == Special.GETTER || special == Special.SETTER || special == Special.DELETER) {
      return operation(special);
    } else if (special == Special.STRINGIFIER && tokens.peek().is(";")) {
      IdlType string = new IdlType("DOMString", List.of(), false, List.of(), first.position());
      return new Member.Operation(unnamed(), string, List.of(), special);
    }
    boolean readonly = tokens.accept("readonly");
    IterationKind iteration = special == Special.NONE ? iterationKind(readonly) : null;
    if (iteration != null) {
      return iteration(iteration, readonly);
    } else if (readonly || tokens.peek().is("attribute")) {
      return attribute(readonly, special, false);
    } else if (special == Special.STRINGIFIER) {
      throw tokens.expected("\";\" or an attribute");
    }
    return operation(special);
  }

  private Special special() {
    for (Special special : Special.values()) {
      if (special != Special.NONE && tokens.accept(special.name().toLowerCase(Locale.ROOT))) {
        return special;
      }
    }
    return Special.NONE;
  }

  private Member constant() {
    IdlType type = types.type(List.of());
    Header header = named(tokens.name("the constant's name"));
    tokens.expect("=");
    return new Member.Constant(header, type, types.constantValue());
  }

  private Member attribute(boolean readonly, Special special, boolean inherit) {
    tokens.expect("attribute");
    IdlType type = types.annotatedType();
    Header header = named(tokens.name("the attribute's name", Set.of("required")));
    return new Member.Attribute(
        header, type, readonly, special == Special.STATIC, special == Special.STRINGIFIER, inherit);
  }

  private Member operation(Special special) {
    IdlType returnType = types.type(List.of());
    boolean needsName = special == Special.NONE || special == Special.STATIC;
    Header header =
        !needsName && tokens.peek().is("(")
            ? unnamed()
            : named(tokens.name("the operation's name", Set.of("includes")));
    return new Member.Operation(header, returnType, types.arguments(), special);
  }

  private @Nullable IterationKind iterationKind(boolean readonly) {
    return switch (tokens.peek().text()) {
      case "maplike" -> IterationKind.MAPLIKE;
      case "setlike" -> IterationKind.SETLIKE;
      case "iterable" -> readonly ? null : IterationKind.ITERABLE;
      case "async_iterable", "async" -> readonly ? null : IterationKind.ASYNC_ITERABLE;
      default -> null;
    };
  }

  private Member iteration(IterationKind kind, boolean readonly) {
    Token keyword = tokens.next();
    if (keyword.is("async")) {
      // The older spelling, which published standards still use.
      tokens.expect("iterable");
    }
    List<IdlType> parameters =
        types.parameters(
            keyword, kind == IterationKind.MAPLIKE ? 2 : 1, kind == IterationKind.SETLIKE ? 1 : 2);
    boolean hasArguments = kind == IterationKind.ASYNC_ITERABLE && tokens.peek().is("(");
    return new Member.Iteration(
        unnamed(), kind, parameters, readonly, hasArguments ? types.arguments() : List.of());
  }

  private Header named(Token name) {
    return new Header(name.value(), attributes, first.doc(), name.position());
  }

  private Header unnamed() {
    return new Header("", attributes, first.doc(), first.position());
  }
}
