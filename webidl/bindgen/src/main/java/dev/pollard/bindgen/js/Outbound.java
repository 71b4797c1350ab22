package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BUFFERS;
import static dev.pollard.bindgen.js.Names.PROMISES;
import static dev.pollard.bindgen.js.Names.TO_SCRIPT;
import static dev.pollard.bindgen.js.Names.bindingOf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.TypeKind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the expressions that convert a Java value of an IDL type to a JavaScript value. */
final class Outbound {
  private final Idl idl;
  private final CodeBlock realm;
  private int depth;

  /** The realm is an expression for where new objects are made. */
  Outbound(Idl idl, String realm) {
    this.idl = idl;
    this.realm = CodeBlock.of("$L", realm);
  }

  /** Converts a value, evaluating its expression once. */
  CodeBlock convert(IdlType declared, CodeBlock value) {
    IdlType type = idl.resolve(declared);
    Function<CodeBlock, CodeBlock> typed = typedConversion(type);
    if (typed == null) {
      return CodeBlock.of("$T.value($L, $L)", TO_SCRIPT, realm, value);
    }
    return type.nullable() && idl.kindOf(type) != TypeKind.STRING
        ? CodeBlock.of("$T.nullable($L, $L)", TO_SCRIPT, value, lambda(typed))
        : typed.apply(value);
  }

  /** Null where the Java value's class says enough. */
  private @Nullable Function<CodeBlock, CodeBlock> typedConversion(IdlType type) {
    return switch (idl.kindOf(type)) {
      case UNDEFINED -> value -> CodeBlock.of("$T.UNDEFINED", TO_SCRIPT);
      case BOOLEAN -> value -> to("bool", value);
      case STRING -> value -> to("string", value);
      case INTEGER, FLOAT ->
          value -> to(type.name().equals("unsigned long") ? "unsigned" : "number", value);
      case ENUMERATION ->
          value ->
              to(
                  "string",
                  new JavaTypes(idl).isJavaEnum(type)
                      ? CodeBlock.of("$L.getValue()", value)
                      : value);
      case DICTIONARY ->
          value -> CodeBlock.of("$T.toScript($L, $L)", bindingOf(type.name()), realm, value);
      case SEQUENCE -> value -> generic(TO_SCRIPT, "sequence", type, value);
      case PROMISE -> value -> generic(PROMISES, "fromFuture", type, value);
      case BUFFER ->
          type.name().equals("Uint8Array")
              ? value -> CodeBlock.of("$T.newUint8Array($L, $L)", BUFFERS, realm, value)
              : null;
      case UNION -> unionWithDictionary(type);
      default -> null;
    };
  }

  /** A dictionary is the one member of a union whose class does not say enough. */
  private @Nullable Function<CodeBlock, CodeBlock> unionWithDictionary(IdlType union) {
    for (IdlType member : union.flattened()) {
      if (idl.kindOf(member) == TypeKind.DICTIONARY) {
        var java = new JavaTypes(idl).plain(member);
        return value ->
            CodeBlock.of(
                "$T.either($L, $L, $T.class, $L)",
                TO_SCRIPT,
                realm,
                value,
                java,
                lambda(dictionary -> convert(member, dictionary)));
      }
    }
    return null;
  }

  private CodeBlock generic(ClassName owner, String method, IdlType type, CodeBlock value) {
    CodeBlock items = lambda(item -> convert(type.arguments().get(0), item));
    return CodeBlock.of("$T.$L($L, $L, $L)", owner, method, realm, value, items);
  }

  private CodeBlock lambda(Function<CodeBlock, CodeBlock> body) {
    CodeBlock parameter = CodeBlock.of("result$L", ++depth);
    CodeBlock lambda = CodeBlock.of("$L -> $L", parameter, body.apply(parameter));
    depth--;
    return lambda;
  }

  private static CodeBlock to(String method, CodeBlock value) {
    return CodeBlock.of("$T.$L($L)", TO_SCRIPT, method, value);
  }
}
