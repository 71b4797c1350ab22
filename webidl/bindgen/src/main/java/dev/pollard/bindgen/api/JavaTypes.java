package dev.pollard.bindgen.api;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.TypeKind;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The Java types and values that stand for IDL's. */
public final class JavaTypes {
  private static final AnnotationSpec NULLABLE =
      AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build();

  private final Idl idl;

  public JavaTypes(Idl idl) {
    this.idl = idl;
  }

  public static ClassName classOf(Definition definition) {
    return ClassName.bestGuess(definition.javaName());
  }

  static TypeName nullable(TypeName type) {
    return type.withoutAnnotations().box().annotated(NULLABLE);
  }

  TypeName of(IdlType declared) {
    IdlType type = idl.resolve(declared);
    String chosen = type.value("JavaType");
    TypeName java = chosen != null ? ClassName.bestGuess(chosen) : nonNull(type);
    return type.includesNull() || idl.kindOf(type) == TypeKind.ANY ? nullable(java) : java;
  }

  /** The Java type without annotations. */
  public TypeName plain(IdlType type) {
    return of(type).withoutAnnotations();
  }

  /** The class of a resolved type's values, even where {@code [JavaType]} names a wider one. */
  public TypeName exact(IdlType type) {
    return nonNull(type);
  }

  private TypeName nonNull(IdlType type) {
    return switch (idl.kindOf(type)) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case INTEGER -> type.name().endsWith("long long") ? TypeName.LONG : TypeName.INT;
      case FLOAT -> TypeName.DOUBLE;
      case BIGINT -> ClassName.get(BigInteger.class);
      case STRING -> ClassName.get(String.class);
      case BUFFER -> ArrayTypeName.of(TypeName.BYTE);
      case SEQUENCE -> generic(List.class, type);
      case RECORD -> generic(Map.class, type);
      case PROMISE -> generic(CompletableFuture.class, type);
      case UNDEFINED -> ClassName.get(Void.class);
      case WINDOW_PROXY -> named("Window");
      case ENUMERATION -> isJavaEnum(type) ? named(type.name()) : ClassName.get(String.class);
      case INTERFACE, CALLBACK_INTERFACE, DICTIONARY, CALLBACK -> named(type.name());
      case ANY, OBJECT, SYMBOL, UNION, FUNCTION, EVENT_HANDLER, ASYNC_SEQUENCE -> ClassName.OBJECT;
    };
  }

  private TypeName generic(Class<?> raw, IdlType type) {
    return ParameterizedTypeName.get(
        ClassName.get(raw),
        type.arguments().stream().map(argument -> of(argument).box()).toArray(TypeName[]::new));
  }

  private ClassName named(String name) {
    Definition definition = idl.find(name);
    return definition == null ? ClassName.OBJECT : classOf(definition);
  }

  public boolean isJavaEnum(IdlType type) {
    return idl.find(type.name()) instanceof Definition.Enumeration e && e.isJavaEnum();
  }

  /** A default value as a Java expression. */
  CodeBlock valueOf(Literal value, IdlType declared) {
    IdlType type = idl.resolve(declared);
    return switch (value.kind()) {
      case NULL, UNDEFINED -> CodeBlock.of("null");
      case BOOLEAN -> CodeBlock.of("$L", value.text());
      case STRING ->
          isJavaEnum(type)
              ? CodeBlock.of("$T.$L", named(type.name()), EnumClass.constantName(value.text()))
              : CodeBlock.of("$S", value.text());
      case INTEGER, FLOAT -> number(value.text(), nonNull(type));
      case EMPTY_SEQUENCE -> CodeBlock.of("$T.of()", List.class);
      case EMPTY_DICTIONARY ->
          type.flattened().stream()
              .filter(member -> idl.kindOf(member) == TypeKind.DICTIONARY)
              .map(member -> CodeBlock.of("$T.DEFAULT", named(member.name())))
              .findFirst()
              .orElseGet(() -> CodeBlock.of("$T.of()", Map.class));
    };
  }

  /** A number as a Java {@code double}. */
  public static CodeBlock asDouble(Literal value) {
    return number(value.text(), TypeName.DOUBLE);
  }

  private static CodeBlock number(String text, TypeName type) {
    if (type.equals(TypeName.INT)) {
      return CodeBlock.of("$L", Integer.toString(new BigInteger(text).intValue()));
    } else if (type.equals(TypeName.LONG)) {
      return CodeBlock.of("$LL", Long.toString(new BigInteger(text).longValue()));
    }
    return switch (text) {
      case "NaN" -> CodeBlock.of("Double.NaN");
      case "Infinity" -> CodeBlock.of("Double.POSITIVE_INFINITY");
      case "-Infinity" -> CodeBlock.of("Double.NEGATIVE_INFINITY");
      default -> CodeBlock.of("$L", Double.toString(Double.parseDouble(text)));
    };
  }
}
