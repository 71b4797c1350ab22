package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BUFFERS;
import static dev.pollard.bindgen.js.Names.CALLBACK;
import static dev.pollard.bindgen.js.Names.FROM_SCRIPT;
import static dev.pollard.bindgen.js.Names.INTERFACE;
import static dev.pollard.bindgen.js.Names.NUMBERS;
import static dev.pollard.bindgen.js.Names.PROMISES;
import static dev.pollard.bindgen.js.Names.TO_SCRIPT;
import static dev.pollard.bindgen.js.Names.bindingOf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.TypeKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the expressions that convert a JavaScript value to an IDL type. */
final class Inbound {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private final Idl idl;
  private final JavaTypes types;
  private int depth;

  Inbound(Idl idl) {
    this.idl = idl;
    this.types = new JavaTypes(idl);
  }

  /** Converts a value, whose expression may be evaluated more than once. */
  CodeBlock convert(IdlType declared, CodeBlock value) {
    IdlType type = idl.resolve(declared);
    if (type.isUnion()) {
      CodeBlock chosen = union(type, value);
      return type.has("JavaType") ? CodeBlock.of("($T) $L", types.plain(type), chosen) : chosen;
    }
    CodeBlock converted = nonNull(type, value);
    return type.nullable()
        ? CodeBlock.of("($T.isNullish($L) ? null : $L)", FROM_SCRIPT, value, converted)
        : converted;
  }

  /** The same conversion as a lambda. */
  CodeBlock function(IdlType type) {
    CodeBlock item = CodeBlock.of("item$L", ++depth);
    CodeBlock lambda = CodeBlock.of("$L -> $L", item, convert(type, item));
    depth--;
    return lambda;
  }

  /** A default as the JavaScript value that converts to it. */
  CodeBlock literal(Literal value, IdlType type) {
    return switch (value.kind()) {
      case STRING -> CodeBlock.of("$T.string($S)", TO_SCRIPT, value.text());
      case BOOLEAN -> CodeBlock.of("$L", value.text());
      case INTEGER, FLOAT -> CodeBlock.of("$T.number($L)", TO_SCRIPT, JavaTypes.asDouble(value));
      case NULL -> CodeBlock.of("$T.NULL", TO_SCRIPT);
      case UNDEFINED -> CodeBlock.of("$T.UNDEFINED", TO_SCRIPT);
      case EMPTY_SEQUENCE -> CodeBlock.of("call.result($T.of())", List.class);
      case EMPTY_DICTIONARY ->
          idl.resolve(type).flattened().stream().anyMatch(t -> idl.kindOf(t) == TypeKind.DICTIONARY)
              ? CodeBlock.of("$T.UNDEFINED", TO_SCRIPT)
              : CodeBlock.of("call.result($T.of())", Map.class);
    };
  }

  private CodeBlock nonNull(IdlType type, CodeBlock value) {
    return switch (idl.kindOf(type)) {
      case ANY -> from("any", value);
      case OBJECT ->
          type.has("AsInstant")
              ? CodeBlock.of("$T.toInstant($L)", Names.DATES, value)
              : from("object", value);
      case FUNCTION -> from("function", value);
      case BOOLEAN -> from("bool", value);
      case UNDEFINED -> CodeBlock.of("null");
      case INTEGER -> integer(type, value);
      case FLOAT -> floating(type, value);
      case STRING -> string(type, value);
      case ENUMERATION -> enumeration(type, value);
      case INTERFACE, WINDOW_PROXY ->
          CodeBlock.of(
              "$T.instance($L, $T.class, $S)", FROM_SCRIPT, value, types.exact(type), type.name());
      case DICTIONARY -> CodeBlock.of("$T.convert($L)", bindingOf(type.name()), value);
      case CALLBACK, CALLBACK_INTERFACE ->
          CodeBlock.of("$T.TYPE.convert($L)", bindingOf(type.name()), value);
      case BUFFER ->
          CodeBlock.of("$T.$L($L, $S)", BUFFERS, bufferConversion(type), value, type.name());
      case SEQUENCE -> generic(FROM_SCRIPT, "sequence", type, value);
      case RECORD -> generic(FROM_SCRIPT, "record", type, value);
      case PROMISE -> generic(PROMISES, "toFuture", type, value);
      default -> throw new IdlException(type.position(), "script cannot pass type " + type);
    };
  }

  private static String bufferConversion(IdlType type) {
    if (type.has("AsScript")) {
      return "handle";
    }
    return type.has("InPlace") ? "view" : "copy";
  }

  private CodeBlock generic(ClassName owner, String method, IdlType type, CodeBlock value) {
    List<IdlType> parameters = type.arguments();
    TypeName item = types.plain(parameters.get(parameters.size() - 1)).box();
    CodeBlock functions = parameters.stream().map(this::function).collect(CodeBlock.joining(", "));
    return CodeBlock.of("$T.<$T>$L($L, $L)", owner, item, method, value, functions);
  }

  private CodeBlock union(IdlType type, CodeBlock value) {
    Alternatives<CodeBlock> alternatives = new Alternatives<>(idl, value);
    if (type.includesNull()) {
      alternatives.addNullish(CodeBlock.of("null"));
    }
    for (IdlType member : type.flattened()) {
      alternatives.add(member, CodeBlock.of("(Object) $L", nonNull(member, value)));
    }
    CodeBlock.Builder code = CodeBlock.builder().add("(");
    for (Alternatives.Choice<CodeBlock> choice : alternatives.choices()) {
      if (choice.test() == null) {
        return code.add("$L)", choice.outcome()).build();
      }
      code.add("$L ? $L$W: ", choice.test(), choice.outcome());
    }
    return code.add("$T.noneOf($S))", FROM_SCRIPT, type.toString()).build();
  }

  private static CodeBlock integer(IdlType type, CodeBlock value) {
    boolean unsigned = type.name().startsWith("unsigned") || type.name().equals("octet");
    int bits =
        switch (type.name().replace("unsigned ", "")) {
          case "byte", "octet" -> 8;
          case "short" -> 16;
          case "long" -> 32;
          default -> 64;
        };
    long max = bits == 64 ? MAX_SAFE_INTEGER : (1L << (unsigned ? bits : bits - 1)) - 1;
    long min = unsigned ? 0 : bits == 64 ? -max : -max - 1;
    if (type.has("Clamp") || type.has("EnforceRange")) {
      String method = type.has("Clamp") ? "clamp" : "enforceRange";
      String cast = bits == 64 ? "" : "(int) ";
      return CodeBlock.of(
          "$L$T.$L($L, $L, $L)", cast, NUMBERS, method, value, min + "L", max + "L");
    } else if (bits >= 32) {
      return CodeBlock.of("$T.int$L($L)", NUMBERS, bits, value);
    }
    return unsigned
        ? CodeBlock.of("($T.int32($L) & $L)", NUMBERS, value, Long.toString(max))
        : CodeBlock.of("(int) ($L) $T.int32($L)", type.name(), NUMBERS, value);
  }

  private static CodeBlock floating(IdlType type, CodeBlock value) {
    return switch (type.name()) {
      case "double" -> CodeBlock.of("$T.finite($L)", NUMBERS, value);
      case "float" -> CodeBlock.of("(double) $T.finiteFloat($L)", NUMBERS, value);
      case "unrestricted float" ->
          CodeBlock.of("(double) (float) $T.unrestricted($L)", NUMBERS, value);
      default -> CodeBlock.of("$T.unrestricted($L)", NUMBERS, value);
    };
  }

  private static CodeBlock string(IdlType type, CodeBlock value) {
    String method =
        switch (type.name()) {
          case "USVString" -> "usvString";
          case "ByteString" -> "byteString";
          default -> "string";
        };
    return from(method, type.has("LegacyNullToEmptyString") ? from("nullToEmpty", value) : value);
  }

  private CodeBlock enumeration(IdlType type, CodeBlock value) {
    CodeBlock checked =
        CodeBlock.of(
            "$T.enumeration($L, $S, $L)", FROM_SCRIPT, value, type.name(), constantsOf(type));
    return types.isJavaEnum(type) ? CodeBlock.of("$T.of($L)", types.plain(type), checked) : checked;
  }

  /** An enumeration's values, as a list of arguments. */
  CodeBlock constantsOf(IdlType type) {
    Definition definition = Objects.requireNonNull(idl.find(idl.resolve(type).name()));
    return ((Definition.Enumeration) definition)
        .constants().stream().map(c -> CodeBlock.of("$S", c)).collect(CodeBlock.joining(", "));
  }

  private static CodeBlock from(String method, CodeBlock value) {
    return CodeBlock.of("$T.$L($L)", FROM_SCRIPT, method, value);
  }
}
