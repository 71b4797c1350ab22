package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BOUND_REALM;
import static dev.pollard.bindgen.js.Names.FROM_SCRIPT;
import static dev.pollard.bindgen.js.Names.TO_SCRIPT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.JavaNames;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The conversions of a dictionary, to its Java class and back. */
final class DictionaryBinding {
  private final Idl idl;
  private final Container dictionary;
  private final ClassName java;

  /**
   * Inherited members first, and each dictionary's in alphabetical order, as script can observe.
   */
  private final List<Member.Field> fields;

  DictionaryBinding(Idl idl, Container dictionary) {
    this.idl = idl;
    this.dictionary = dictionary;
    this.java = JavaTypes.classOf(dictionary);
    this.fields =
        idl.lineage(dictionary).stream()
            .flatMap(
                d ->
                    d.members(Member.Field.class).stream()
                        .sorted(Comparator.comparing(Member::name)))
            .toList();
  }

  void addTo(TypeSpec.Builder type, boolean returned) {
    type.addMethod(convert());
    if (returned) {
      type.addMethod(toScript());
    }
  }

  private MethodSpec convert() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("convert")
            .addModifiers(Modifier.STATIC)
            .returns(java)
            .addParameter(Object.class, "value")
            .addStatement("$T.requireDictionary(value, $S)", FROM_SCRIPT, dictionary.name())
            .addStatement("var builder = $T.builder()", java);
    for (Member.Field field : fields) {
      CodeBlock member = CodeBlock.of("member$L", fields.indexOf(field));
      String read = field.required() ? "requiredMember" : "member";
      // Null is a value of type any, so a missing one stays undefined.
      boolean keepsUndefined =
          idl.kindOf(field.type()) == TypeKind.ANY && field.defaultValue() == null;
      CodeBlock set =
          CodeBlock.of(
              "builder.$L($L)",
              JavaNames.method(field),
              new Inbound(idl).convert(field.type(), member));
      method.addStatement("Object $L = $T.$L(value, $S)", member, FROM_SCRIPT, read, field.name());
      if (keepsUndefined) {
        method.addStatement(set);
      } else {
        method
            .beginControlFlow("if (!$T.isUndefined($L))", FROM_SCRIPT, member)
            .addStatement(set)
            .endControlFlow();
      }
    }
    return method.addStatement("return builder.build()").build();
  }

  private MethodSpec toScript() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("toScript")
            .addModifiers(Modifier.STATIC)
            .returns(Object.class)
            .addParameter(BOUND_REALM, "realm")
            .addParameter(java, "value")
            .addStatement("Object object = realm.newObject()");
    for (Member.Field field : fields) {
      CodeBlock member = CodeBlock.of("value.$L()", JavaNames.getter(field));
      CodeBlock converted = new Outbound(idl, "realm").convert(field.type(), member);
      CodeBlock define =
          CodeBlock.of("$T.define(object, $S, $L)", TO_SCRIPT, field.name(), converted);
      if (field.required() || field.defaultValue() != null) {
        method.addStatement(define);
      } else {
        method.beginControlFlow("if ($L != null)", member).addStatement(define).endControlFlow();
      }
    }
    return method.addStatement("return object").build();
  }
}
