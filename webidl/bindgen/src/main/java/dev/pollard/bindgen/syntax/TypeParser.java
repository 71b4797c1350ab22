package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.ExtendedAttribute;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.TypeKind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Parses the parts that nest in each other: types, arguments, extended attributes and values. */
final class TypeParser {
  private final Tokens tokens;

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** A type that may have extended attributes before it. */
  IdlType annotatedType() {
    return type(attributes());
  }

  IdlType type(List<ExtendedAttribute> attributes) {
    Token first = tokens.peek();
    String name;
    List<IdlType> arguments = List.of();
    if (tokens.accept("(")) {
      name = IdlType.UNION;
      arguments = unionMembers();
    } else if (Keywords.GENERICS.contains(first.text())) {
      name = tokens.next().text();
      int count = name.equals("record") ? 2 : 1;
      arguments = parameters(first, count, count);
      if (count == 2 && TypeKind.ofBuiltIn(arguments.get(0).toString()) != TypeKind.STRING) {
        throw new IdlException(arguments.get(0).position(), "a record's keys must be strings");
      }
    } else {
      name = typeName();
    }
    boolean nullable = tokens.accept("?");
    if (nullable && (first.is("any") || first.is("Promise"))) {
      throw new IdlException(first.position(), name + " cannot be nullable");
    }
    return new IdlType(name, arguments, nullable, attributes, first.position());
  }

  /** The types between the angle brackets after a keyword. */
  List<IdlType> parameters(Token keyword, int min, int max) {
    tokens.expect("<");
    List<IdlType> types = tokens.separated(",", this::annotatedType);
    tokens.expect(">");
    if (types.size() < min || types.size() > max) {
      String count = min == max ? Integer.toString(min) : min + " or " + max;
      throw new IdlException(
          keyword.position(),
          keyword.text() + " takes " + count + " type parameter(s), not " + types.size());
    }
    return types;
  }

  private List<IdlType> unionMembers() {
    List<IdlType> members = tokens.separated("or", this::annotatedType);
    if (members.size() < 2) {
      throw tokens.expected("\"or\"");
    }
    for (IdlType member : members) {
      if (member.name().equals("any") || member.name().equals("Promise")) {
        throw new IdlException(member.position(), member.name() + " cannot be in a union");
      }
    }
    tokens.expect(")");
    return members;
  }

  private String typeName() {
    if (tokens.accept("unsigned")) {
      return "unsigned " + integerName();
    } else if (tokens.accept("unrestricted")) {
      return "unrestricted " + floatName();
    }
    return switch (tokens.peek().text()) {
      case "short", "long" -> integerName();
      case "float", "double" -> floatName();
      default -> tokens.name("a type", Keywords.TYPES).value();
    };
  }

  private String integerName() {
    if (tokens.accept("short")) {
      return "short";
    }
    tokens.expect("long");
    return tokens.accept("long") ? "long long" : "long";
  }

  private String floatName() {
    if (tokens.accept("float")) {
      return "float";
    }
    tokens.expect("double");
    return "double";
  }

  /** An argument list with its parentheses. */
  List<Argument> arguments() {
    tokens.expect("(");
    if (tokens.accept(")")) {
      return List.of();
    }
    List<Argument> arguments = tokens.separated(",", this::argument);
    tokens.expect(")");
    return arguments;
  }

  private Argument argument() {
    List<ExtendedAttribute> attributes = new ArrayList<>(attributes());
    boolean optional = tokens.accept("optional");
    if (optional) {
      attributes.addAll(attributes());
    }
    IdlType type = type(attributes);
    boolean variadic = !optional && tokens.accept("...");
    Token name = tokens.name("the argument's name", Keywords.ARGUMENT_NAMES);
    Literal defaultValue = optional && tokens.accept("=") ? defaultValue() : null;
    return new Argument(
        name.value(), type, optional, variadic, defaultValue, type.attributes(), name.position());
  }

  /** A list in square brackets, or nothing. */
  List<ExtendedAttribute> attributes() {
    if (!tokens.accept("[")) {
      return List.of();
    }
    List<ExtendedAttribute> attributes = tokens.separated(",", this::attribute);
    tokens.expect("]");
    return attributes;
  }

  private ExtendedAttribute attribute() {
    Token name = tokens.name("an extended attribute");
    List<String> values = List.of();
    if (tokens.accept("=")) {
      if (tokens.accept("(")) {
        values = tokens.separated(",", this::attributeValue);
        tokens.expect(")");
      } else {
        values = List.of(attributeValue());
      }
    }
    List<Argument> arguments = tokens.peek().is("(") ? arguments() : List.of();
    return new ExtendedAttribute(name.value(), values, arguments, name.position());
  }

  private String attributeValue() {
    Token token = tokens.peek();
    if (token.kind() == Token.Kind.END || (token.kind() == Token.Kind.OTHER && !token.is("*"))) {
      throw tokens.expected("a name, a string or a number");
    }
    return tokens.next().value();
  }

  Literal defaultValue() {
    if (tokens.peek().kind() == Token.Kind.STRING) {
      return new Literal(Literal.Kind.STRING, tokens.next().value());
    } else if (tokens.accept("[")) {
      tokens.expect("]");
      return new Literal(Literal.Kind.EMPTY_SEQUENCE, "[]");
    } else if (tokens.accept("{")) {
      tokens.expect("}");
      return new Literal(Literal.Kind.EMPTY_DICTIONARY, "{}");
    } else if (tokens.accept("null")) {
      return new Literal(Literal.Kind.NULL, "null");
    } else if (tokens.accept("undefined")) {
      return new Literal(Literal.Kind.UNDEFINED, "undefined");
    }
    return constantValue();
  }

  Literal constantValue() {
    Token token = tokens.peek();
    if (token.kind() == Token.Kind.INTEGER) {
      return new Literal(Literal.Kind.INTEGER, decimal(tokens.next().text()));
    } else if (token.is("true") || token.is("false")) {
      return new Literal(Literal.Kind.BOOLEAN, tokens.next().text());
    } else if (token.kind() == Token.Kind.DECIMAL || token.text().matches("NaN|-?Infinity")) {
      return new Literal(Literal.Kind.FLOAT, tokens.next().text());
    }
    throw tokens.expected("a value");
  }

  private static String decimal(String integer) {
    String withoutHexPrefix = integer.replaceFirst("0[xX]", "");
    if (!withoutHexPrefix.equals(integer)) {
      return new BigInteger(withoutHexPrefix, 16).toString();
    }
    return integer.matches("-?0.*") ? new BigInteger(integer, 8).toString() : integer;
  }
}
