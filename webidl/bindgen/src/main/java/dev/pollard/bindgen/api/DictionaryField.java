package dev.pollard.bindgen.api;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.JavaNames;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What one dictionary member adds to the generated class and to its builder. */
final class DictionaryField {
  private final Member.Field member;
  private final String name;
  private final TypeKind kind;
  private final TypeName given;
  private final TypeName stored;
  private final @Nullable CodeBlock initial;

  DictionaryField(Idl idl, JavaTypes types, Member.Field member) {
    Literal defaultValue = member.defaultValue();
    this.member = member;
    this.name = JavaNames.method(member);
    this.kind = idl.kindOf(member.type());
    this.given = types.of(member.type());
    this.stored = member.required() || defaultValue != null ? given : JavaTypes.nullable(given);
    this.initial = defaultValue == null ? null : types.valueOf(defaultValue, member.type());
  }

  String name() {
    return name;
  }

  /** Whether a builder cannot build without it. Null stands for a nullable one that is not set. */
  boolean isRequired() {
    return member.required() && !given.isAnnotated();
  }

  FieldSpec field() {
    return FieldSpec.builder(stored, name, Modifier.PRIVATE, Modifier.FINAL).build();
  }

  MethodSpec getter() {
    String absent = initial == null && !member.required() ? ", or null if it is not set" : "";
    return MethodSpec.methodBuilder(JavaNames.getter(member))
        .addJavadoc(Javadoc.of(member, "The {@code " + member.name() + "} member" + absent + "."))
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .returns(stored)
        .addStatement("return $L", given instanceof ArrayTypeName ? copy(stored) : name)
        .build();
  }

  FieldSpec builderField() {
    return initial == null
        ? FieldSpec.builder(JavaTypes.nullable(given), name, Modifier.PRIVATE).build()
        : FieldSpec.builder(stored, name, Modifier.PRIVATE).initializer(initial).build();
  }

  MethodSpec setter(ClassName builder) {
    return signature(builder)
        .addJavadoc(Javadoc.of(member, "Sets {@code " + member.name() + "}."))
        .addJavadoc(defaultNote())
        .addStatement("this.$L = $L", name, copy(given))
        .addStatement("return this")
        .build();
  }

  /** The setter again in a derived builder, so that a chain of calls keeps that builder's type. */
  MethodSpec inheritedSetter(ClassName builder) {
    return signature(builder)
        .addAnnotation(Override.class)
        .addStatement("super.$1L($1L)", name)
        .addStatement("return this")
        .build();
  }

  private MethodSpec.Builder signature(ClassName builder) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .returns(builder)
        .addParameter(given, name);
  }

  private CodeBlock defaultNote() {
    if (initial != null) {
      return CodeBlock.of("The default is {@code $L}.\n", initial);
    }
    return CodeBlock.of(member.required() ? "Required.\n" : "");
  }

  /** The value, copied if its holder could change it, and checked if it may not be null. */
  private CodeBlock copy(TypeName type) {
    CodeBlock value = CodeBlock.of("$L", name);
    CodeBlock copy =
        switch (kind) {
          case SEQUENCE -> CodeBlock.of("$L.stream().toList()", name);
          case RECORD ->
              CodeBlock.of(
                  "$T.unmodifiableMap(new $T<>($L))", Collections.class, LinkedHashMap.class, name);
          case BUFFER -> type instanceof ArrayTypeName ? CodeBlock.of("$L.clone()", name) : value;
          default -> value;
        };
    if (copy != value) {
      return type.isAnnotated() ? CodeBlock.of("$L == null ? null : $L", name, copy) : copy;
    }
    return type.isAnnotated() || type.isPrimitive()
        ? value
        : CodeBlock.of("$T.requireNonNull($L, $S)", Objects.class, name, member.name());
  }
}
