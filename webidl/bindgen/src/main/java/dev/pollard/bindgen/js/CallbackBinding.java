package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.CALLBACK;
import static dev.pollard.bindgen.js.Names.TO_SCRIPT;
import static dev.pollard.bindgen.js.Names.bindingOf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a script function to the Java functional interface of a callback or callback interface.
 */
final class CallbackBinding {
  private final Idl idl;
  private final Definition definition;
  private final IdlType result;
  private final List<Argument> arguments;
  private final Outbound outbound;

  CallbackBinding(Idl idl, Definition definition, IdlType result, List<Argument> arguments) {
    this.idl = idl;
    this.definition = definition;
    this.result = result;
    this.arguments = arguments;
    this.outbound = new Outbound(idl, "callback.realm()");
  }

  /**
   * @param operation the name of a callback interface's method
   * @param returned whether some member gives values of this type back to script
   */
  void addTo(TypeSpec.Builder type, @Nullable String operation, boolean returned) {
    ClassName java = JavaTypes.classOf(definition);
    ClassName converter = CALLBACK.nestedClass("Type");
    type.addField(
        FieldSpec.builder(
                ParameterizedTypeName.get(converter, java), "TYPE", Modifier.STATIC, Modifier.FINAL)
            .initializer(
                "new $T<>($S, $S, $L, $T::adapt)",
                converter,
                definition.name(),
                operation,
                returned,
                bindingOf(definition.name()))
            .build());
    CodeBlock parameters = arguments.stream().map(this::parameter).collect(CodeBlock.joining(", "));
    type.addMethod(
        MethodSpec.methodBuilder("adapt")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(java)
            .addParameter(CALLBACK, "callback")
            .addCode("return $L;\n", hosted(CodeBlock.of("($L) -> $L", parameters, body())))
            .build());
  }

  /** A listener also tells dispatch whose {@code window.event} to set. */
  private CodeBlock hosted(CodeBlock lambda) {
    return isEventListener()
        ? CodeBlock.of(
            "new $T(callback.realm().host().global(), $L)", Names.HOSTED_LISTENER, lambda)
        : lambda;
  }

  private boolean isEventListener() {
    return definition.name().equals("EventListener");
  }

  private CodeBlock body() {
    List<CodeBlock> values = new ArrayList<>(List.of(receiver()));
    arguments.forEach(argument -> values.add(toScript(argument)));
    CodeBlock call = CodeBlock.of("callback.call($L)", CodeBlock.join(values, ", "));
    return idl.kindOf(result) == TypeKind.UNDEFINED
        ? CodeBlock.of("callback.perform(() -> $L)", call)
        : CodeBlock.of(
            "callback.run(() -> {\n$>Object result = $L;\nreturn $L;\n$<})",
            call,
            new Inbound(idl).convert(result, CodeBlock.of("result")));
  }

  private CodeBlock receiver() {
    for (Argument argument : arguments) {
      if (argument.name().equals(definition.value("This"))) {
        return toScript(argument);
      }
    }
    if (isEventListener()) {
      // The one callback whose this is not among its arguments.
      return CodeBlock.of("$T.value(callback.realm(), a0.getCurrentTarget())", TO_SCRIPT);
    }
    return CodeBlock.of("$T.UNDEFINED", TO_SCRIPT);
  }

  private CodeBlock toScript(Argument argument) {
    // The cast is for generic interfaces, such as Consumer, whose parameters arrive as objects.
    TypeName java = new JavaTypes(idl).plain(argument.type());
    return outbound.convert(argument.type(), CodeBlock.of("(($T) $L)", java, parameter(argument)));
  }

  private CodeBlock parameter(Argument argument) {
    return CodeBlock.of("a$L", arguments.indexOf(argument));
  }
}
