package dev.pollard.bindgen.js;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Annotated;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the call to the Java that stands behind a member. */
final class Implementation {
  private final Idl idl;
  private final Container owner;
  private final Annotated member;
  private final String host;

  /** The host is an expression for the window that {@code [CallWith]} draws on. */
  Implementation(Idl idl, Container owner, Annotated member, String host) {
    this.idl = idl;
    this.owner = owner;
    this.member = member;
    this.host = host;
  }

  /** Calls a method of {@code self}, or a static one that takes it. */
  CodeBlock instanceMethod(String name, List<CodeBlock> arguments) {
    ClassName delegate = delegate();
    CodeBlock self = member.has("OnEnvironment") ? context("Environment") : CodeBlock.of("self");
    return delegate == null
        ? CodeBlock.of("self.$L($L)", name, list(List.of(), arguments))
        : CodeBlock.of("$T.$L($L)", delegate, name, list(List.of(self), arguments));
  }

  CodeBlock staticMethod(String name, List<CodeBlock> arguments) {
    ClassName holder = Objects.requireNonNullElseGet(delegate(), () -> JavaTypes.classOf(owner));
    return CodeBlock.of("$T.$L($L)", holder, name, list(List.of(), arguments));
  }

  CodeBlock constructor(List<CodeBlock> arguments) {
    return delegate() == null
        ? CodeBlock.of("new $T($L)", JavaTypes.classOf(owner), list(List.of(), arguments))
        : staticMethod("create", arguments);
  }

  /** Calls a legacy factory function's Java, which takes the document first. */
  CodeBlock factory(String name, List<CodeBlock> arguments) {
    ClassName holder = ClassName.bestGuess(owner.value("FactoryClass", owner.javaName()));
    return CodeBlock.of(
        "$T.create$L($L)", holder, name, list(List.of(context("Document")), arguments));
  }

  /** The class that {@code [ImplementedBy]} names, if any. */
  @Nullable ClassName delegate() {
    String name = annotated("ImplementedBy").value("ImplementedBy");
    return name == null ? null : ClassName.bestGuess(name);
  }

  private CodeBlock list(List<CodeBlock> first, List<CodeBlock> arguments) {
    List<CodeBlock> all = new ArrayList<>(first);
    annotated("CallWith").values("CallWith").forEach(name -> all.add(context(name)));
    all.addAll(arguments);
    return CodeBlock.join(all, ", ");
  }

  private Annotated annotated(String attribute) {
    return member.has(attribute) ? member : owner;
  }

  private CodeBlock context(String name) {
    return switch (name) {
      case "Host" -> CodeBlock.of("$L", host);
      case "Realm" -> CodeBlock.of("$L.realm()", host);
      case "Global" -> CodeBlock.of("$L.global()", host);
      case "Page" -> CodeBlock.of("($T) $L.global()", Names.PAGE, host);
      case "Environment" -> CodeBlock.of("($T) $L.global()", Names.ENVIRONMENT, host);
      case "Window" -> CodeBlock.of("($T) $L.window()", classOf(name), host);
      case "Document" -> CodeBlock.of("($T) $L.document()", classOf(name), host);
      default -> throw new IdlException(member.position(), "[CallWith] cannot pass " + name);
    };
  }

  private ClassName classOf(String name) {
    Definition definition = idl.find(name);
    if (definition == null) {
      throw new IdlException(member.position(), "[CallWith] needs the interface " + name);
    }
    return JavaTypes.classOf(definition);
  }
}
