package dev.pollard.bindgen.js;

import com.palantir.javapoet.CodeBlock;
import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import java.util.List;
import java.util.stream.IntStream;

/** Writes <a href="https://webidl.spec.whatwg.org/#js-overloads">overload resolution</a>. */
final class OverloadSet {
  private final Idl idl;
  private final List<Signature> overloads;

  OverloadSet(Idl idl, List<Signature> overloads) {
    this.idl = idl;
    this.overloads = overloads;
  }

  /** The function's {@code length}. */
  int length() {
    return overloads.stream().mapToInt(Signature::required).min().orElse(0);
  }

  /** Statements that pick an overload for {@code call} and return its result. */
  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (length() > 0) {
      code.addStatement("call.require($L)", length());
    }
    if (overloads.size() == 1) {
      return code.add(overloads.get(0).body()).build();
    }
    int most = overloads.stream().mapToInt(o -> o.arguments().size()).max().orElse(0);
    code.beginControlFlow("int overload = switch (Math.min(call.count(), $L))", most);
    for (int count = length(); count <= most; count++) {
      code.addStatement("case $L -> $L", count, choose(count));
    }
    code.addStatement("default -> -1").unindent().add("};\n");
    for (int i = 0; i < overloads.size(); i++) {
      code.beginControlFlow("if (overload == $L)", i).add(overloads.get(i).body()).endControlFlow();
    }
    return code.addStatement("throw call.noOverload()").build();
  }

  /** An expression for the number of the overload that takes so many arguments, or -1. */
  private CodeBlock choose(int count) {
    List<Signature> candidates = overloads.stream().filter(o -> o.takes(count)).toList();
    if (candidates.size() < 2) {
      return CodeBlock.of("$L", candidates.isEmpty() ? -1 : overloads.indexOf(candidates.get(0)));
    }
    int index = distinguishingIndex(candidates, count);
    Alternatives<Integer> alternatives =
        new Alternatives<>(idl, CodeBlock.of("call.argument($L)", index));
    for (Signature candidate : candidates) {
      int number = overloads.indexOf(candidate);
      IdlType type = typeAt(candidate, index);
      if (argumentAt(candidate, index).optional()) {
        alternatives.addUndefined(number);
      }
      if (type.includesNull()) {
        alternatives.addNullish(number);
      }
      type.flattened().forEach(member -> alternatives.add(member, number));
    }
    CodeBlock.Builder code = CodeBlock.builder();
    for (Alternatives.Choice<Integer> choice : alternatives.choices()) {
      if (choice.test() == null) {
        return code.add("$L", choice.outcome()).build();
      }
      code.add("$L ? $L$W: ", choice.test(), choice.outcome());
    }
    return code.add("-1").build();
  }

  /** The checker has made sure that the first place where the types differ tells them apart. */
  private int distinguishingIndex(List<Signature> candidates, int count) {
    return IntStream.range(0, count)
        .filter(i -> candidates.stream().map(c -> typeAt(c, i).toString()).distinct().count() > 1)
        .findFirst()
        .orElseThrow();
  }

  private IdlType typeAt(Signature signature, int index) {
    return idl.resolve(argumentAt(signature, index).type());
  }

  private static Argument argumentAt(Signature signature, int index) {
    return signature.arguments().get(Math.min(index, signature.arguments().size() - 1));
  }
}
