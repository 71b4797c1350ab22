package dev.pollard.bindgen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.model.Definition;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** The Java enum of a {@code [JavaEnum]} enumeration. */
final class EnumClass {
  private EnumClass() {}

  static JavaSource generate(Definition.Enumeration enumeration) {
    ClassName name = JavaTypes.classOf(enumeration);
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc(
                Javadoc.of(enumeration, "The values of {@code " + enumeration.name() + "}."))
            .addField(String.class, "value", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(String.class, "value")
                    .addStatement("this.value = value")
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("getValue")
                    .addJavadoc("The string that script uses.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(String.class)
                    .addStatement("return value")
                    .build())
            .addMethod(lookUp(enumeration, name));
    for (String constant : enumeration.constants()) {
      type.addEnumConstant(
          constantName(constant),
          TypeSpec.anonymousClassBuilder("$S", constant)
              .addJavadoc("{@code $S} in script.\n", constant)
              .build());
    }
    return new JavaSource(name.packageName(), type.build());
  }

  private static MethodSpec lookUp(Definition.Enumeration enumeration, ClassName name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("of")
            .addJavadoc("The constant for a string that script uses.\n\n")
            .addJavadoc("@throws IllegalArgumentException if there is none\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(name)
            .addParameter(String.class, "value")
            .addCode("return switch (value) {\n");
    for (String constant : enumeration.constants()) {
      method.addCode("  case $S -> $L;\n", constant, constantName(constant));
    }
    return method
        .addCode(
            "  default -> throw new IllegalArgumentException('\"' + value + $S);\n};\n",
            "\" is not a " + enumeration.name() + ": " + String.join(", ", enumeration.constants()))
        .build();
  }

  /** {@code NO_CORS} for "no-cors", {@code EMPTY} for "". */
  static String constantName(String value) {
    String name =
        value.replaceAll("([a-z])([A-Z])", "$1_$2").replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
    return name.isEmpty() ? "EMPTY" : name.replaceFirst("^\\d", "_$0");
  }
}
