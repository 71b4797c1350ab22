package dev.pollard.bindgen.js;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes the statements that convert the arguments of one overload and make its call. */
final class Signature {
  private final Idl idl;
  private final List<Argument> arguments;
  private final Function<List<CodeBlock>, CodeBlock> finish;
  private final JavaTypes types;
  private final Inbound inbound;

  /** Given expressions for the Java arguments, {@code finish} writes statements that return. */
  Signature(Idl idl, List<Argument> arguments, Function<List<CodeBlock>, CodeBlock> finish) {
    this.idl = idl;
    this.arguments = arguments;
    this.finish = finish;
    this.types = new JavaTypes(idl);
    this.inbound = new Inbound(idl);
  }

  List<Argument> arguments() {
    return arguments;
  }

  int required() {
    int required = arguments.size();
    while (required > 0
        && (arguments.get(required - 1).optional() || arguments.get(required - 1).variadic())) {
      required--;
    }
    return required;
  }

  boolean takes(int count) {
    return count >= required()
        && (count <= arguments.size() || arguments.stream().anyMatch(Argument::variadic));
  }

  /** The body of a method that has {@code call}, or with a source only that one value. */
  CodeBlock body(IntFunction<CodeBlock> source) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (argument.optional() && argument.defaultValue() == null) {
        code.beginControlFlow("if (call.lacks($L, $L))", i, arguments.size())
            .add(dispatch(new ArrayList<>(), i))
            .endControlFlow();
      }
      declare(code, argument, i, source.apply(i));
    }
    return code.add(dispatch(new ArrayList<>(), arguments.size())).build();
  }

  CodeBlock body() {
    return body(index -> CodeBlock.of("call.argument($L)", index));
  }

  private void declare(CodeBlock.Builder code, Argument argument, int index, CodeBlock source) {
    IdlType type = argument.type();
    TypeName java = types.plain(type);
    if (argument.variadic()) {
      code.addStatement(
          "var a$L = call.rest($L, $T[]::new, $L)",
          index,
          index,
          java.box(),
          inbound.function(type));
      return;
    }
    Literal fallback = argument.defaultValue();
    CodeBlock value = CodeBlock.of("v$L", index);
    code.addStatement(
        "Object $L = $L",
        value,
        fallback == null
            ? source
            : CodeBlock.of(
                "call.isMissing($L) ? $L : $L", index, inbound.literal(fallback, type), source));
    CodeBlock converted = inbound.convert(type, value);
    if (argument.optional() && fallback == null && index < arguments.size() - 1) {
      // It was left out although a later one was not, so no shorter Java overload fits.
      String nothing = !java.isPrimitive() ? "null" : java.equals(TypeName.BOOLEAN) ? "false" : "0";
      converted = CodeBlock.of("call.isMissing($L) ? $L : $L", index, nothing, converted);
    }
    code.addStatement("var a$L = $L", index, converted);
  }

  /** Calls with the first so many arguments, choosing a Java overload for each union among them. */
  private CodeBlock dispatch(List<CodeBlock> chosen, int count) {
    int index = chosen.size();
    if (index == count) {
      return finish.apply(chosen);
    }
    Argument argument = arguments.get(index);
    IdlType type = idl.resolve(argument.type());
    if (!type.isUnion()
        || argument.variadic()
        || type.has("AsObject")
        || argument.has("AsObject")) {
      return dispatch(with(chosen, CodeBlock.of("a$L", index)), count);
    }
    // Null fails every test, so the member that takes it has to come last.
    List<TypeName> members = new ArrayList<>(type.flattened().stream().map(types::plain).toList());
    members.stream()
        .filter(member -> !member.isPrimitive() && !member.isBoxedPrimitive())
        .findFirst()
        .ifPresent(
            member -> Collections.swap(members, members.indexOf(member), members.size() - 1));
    CodeBlock.Builder code = CodeBlock.builder();
    for (TypeName member : members) {
      CodeBlock call = dispatch(with(chosen, CodeBlock.of("($T) a$L", member, index)), count);
      if (member == members.get(members.size() - 1)) {
        code.add(call);
      } else {
        TypeName tested =
            member instanceof ParameterizedTypeName generic ? generic.rawType() : member.box();
        code.beginControlFlow("if (a$L instanceof $T)", index, tested).add(call).endControlFlow();
      }
    }
    return code.build();
  }

  private static List<CodeBlock> with(List<CodeBlock> list, CodeBlock last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
