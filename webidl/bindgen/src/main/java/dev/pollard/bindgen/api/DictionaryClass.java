package dev.pollard.bindgen.api;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dictionary as an immutable class with a builder. Both extend those of its parent. */
final class DictionaryClass {
  private final Container dictionary;
  private final ClassName name;
  private final ClassName builder;
  private final @Nullable ClassName parent;
  private final boolean extended;
  private final List<DictionaryField> own = new ArrayList<>();
  private final List<DictionaryField> inherited = new ArrayList<>();

  DictionaryClass(Idl idl, JavaTypes types, Container dictionary) {
    Container parentDictionary = idl.parentOf(dictionary);
    this.dictionary = dictionary;
    this.name = JavaTypes.classOf(dictionary);
    this.builder = name.nestedClass("Builder");
    this.parent = parentDictionary == null ? null : JavaTypes.classOf(parentDictionary);
    this.extended = idl.all(Container.class).stream().anyMatch(c -> idl.parentOf(c) == dictionary);
    for (Container owner : idl.lineage(dictionary)) {
      for (Member.Field member : owner.members(Member.Field.class)) {
        (owner == dictionary ? own : inherited).add(new DictionaryField(idl, types, member));
      }
    }
  }

  JavaSource generate() {
    TypeSpec.Builder type =
        newClass(name, parent)
            .addJavadoc(
                Javadoc.of(
                    dictionary, "The {@code " + dictionary.name() + "} options. Immutable."));
    if (Stream.concat(inherited.stream(), own.stream()).noneMatch(DictionaryField::isRequired)) {
      type.addField(
          FieldSpec.builder(name, "DEFAULT", PUBLIC, STATIC, FINAL)
              .addJavadoc("Every member at its default.\n")
              .initializer("builder().build()")
              .build());
    }
    type.addMethod(copyConstructor(builder, true))
        .addMethod(
            factory("builder", "A builder with every member at its default.", builder, "")
                .addModifiers(STATIC)
                .build())
        .addMethod(factory("toBuilder", "A builder with these values.", builder, "this").build());
    own.forEach(field -> type.addField(field.field()).addMethod(field.getter()));
    return new JavaSource(name.packageName(), type.addType(builderClass()).build());
  }

  private TypeSpec builderClass() {
    TypeSpec.Builder type =
        newClass(builder, parent == null ? null : parent.nestedClass("Builder"))
            .addJavadoc("Collects the members of a {@link $T}.\n", name)
            .addModifiers(STATIC)
            .addMethod(constructor().build())
            .addMethod(copyConstructor(name, false));
    own.forEach(field -> type.addField(field.builderField()).addMethod(field.setter(builder)));
    inherited.forEach(field -> type.addMethod(field.inheritedSetter(builder)));
    return type.addMethod(factory("build", "The immutable result.", name, "this").build()).build();
  }

  private TypeSpec.Builder newClass(ClassName className, @Nullable ClassName superclass) {
    TypeSpec.Builder type = TypeSpec.classBuilder(className).addModifiers(PUBLIC);
    if (superclass != null) {
      type.superclass(superclass);
    }
    return extended ? type : type.addModifiers(FINAL);
  }

  private MethodSpec.Builder constructor() {
    return extended
        ? MethodSpec.constructorBuilder()
            .addJavadoc("For the dictionaries that extend this one.\n")
            .addModifiers(PROTECTED)
        : MethodSpec.constructorBuilder().addModifiers(PRIVATE);
  }

  private MethodSpec copyConstructor(ClassName source, boolean checksRequired) {
    MethodSpec.Builder constructor = constructor().addParameter(source, "source");
    if (parent != null) {
      constructor.addStatement("super(source)");
    }
    for (DictionaryField field : own) {
      if (checksRequired && field.isRequired()) {
        constructor
            .beginControlFlow("if (source.$L == null)", field.name())
            .addStatement(
                "throw new IllegalArgumentException($S)",
                dictionary.name() + ": " + field.name() + " is required")
            .endControlFlow();
      }
      constructor.addStatement("this.$1L = source.$1L", field.name());
    }
    return constructor.build();
  }

  private static MethodSpec.Builder factory(
      String method, String doc, ClassName result, String argument) {
    return MethodSpec.methodBuilder(method)
        .addJavadoc("$L\n", doc)
        .addModifiers(PUBLIC)
        .returns(result)
        .addStatement("return new $T($L)", result, argument);
  }
}
