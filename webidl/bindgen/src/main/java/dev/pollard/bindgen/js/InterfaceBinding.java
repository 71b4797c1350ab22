package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BINDING;
import static dev.pollard.bindgen.js.Names.CALL;
import static dev.pollard.bindgen.js.Names.FROM_SCRIPT;
import static dev.pollard.bindgen.js.Names.INTERFACE;
import static dev.pollard.bindgen.js.Names.TO_SCRIPT;
import static dev.pollard.bindgen.js.Names.TRAIT;
import static dev.pollard.bindgen.js.Names.bindingOf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Annotated;
import dev.pollard.bindgen.model.Argument;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.ExtendedAttribute;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.JavaNames;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The binding of an interface or a namespace: its declaration, and a method for each function. */
final class InterfaceBinding {
  private static final Map<String, String> TRAITS =
      new TreeMap<>(
          Map.of(
              "LegacyUnforgeable", "UNFORGEABLE",
              "Unscopable", "UNSCOPABLE",
              "CEReactions", "CE_REACTIONS",
              "SameObject", "SAME_OBJECT",
              "LegacyLenientThis", "LENIENT_THIS",
              "LegacyLenientSetter", "LENIENT_SETTER",
              "Replaceable", "REPLACEABLE"));

  private final Idl idl;
  private final Container owner;
  private final Outbound outbound;
  private final CodeBlock.Builder declaration = CodeBlock.builder();
  private final List<MethodSpec> functions = new ArrayList<>();

  InterfaceBinding(Idl idl, Container owner) {
    this.idl = idl;
    this.owner = owner;
    this.outbound = new Outbound(idl, "call.realm()");
  }

  /** Adds the methods of {@code Binding} to a class. */
  void addTo(TypeSpec.Builder type) {
    declareHeading();
    if (owner.kind() != Container.Kind.CALLBACK_INTERFACE) {
      owner.members(Member.Attribute.class).forEach(this::declareAttribute);
      declareOperations();
      declareConstructors();
      new SpecialMembers(idl, owner).declare(declaration);
    }
    for (Member.Constant constant : owner.members(Member.Constant.class)) {
      CodeBlock value = JavaTypes.asDouble(constant.value());
      declaration.addStatement("declared.constant($S, $L)", constant.name(), value);
    }
    // Naming the class only here keeps the catalog's verification from loading every binding.
    MethodSpec create =
        MethodSpec.methodBuilder("create")
            .addModifiers(Modifier.STATIC)
            .returns(BINDING)
            .addStatement("return new $T()", bindingOf(owner.name()))
            .build();
    type.addSuperinterface(BINDING)
        .addMethod(create)
        .addMethod(
            override("declare")
                .addParameter(INTERFACE, "declared")
                .addCode(declaration.build())
                .build())
        .addMethod(invoke())
        .addMethods(functions);
  }

  private void declareHeading() {
    if (owner.kind() != Container.Kind.INTERFACE) {
      declaration.addStatement("declared.form($T.Form.$L)", INTERFACE, owner.kind());
      return;
    }
    declaration.addStatement("declared.implementedBy($T.class)", JavaTypes.classOf(owner));
    if (owner.has("Global")) {
      declaration.addStatement("declared.form($T.Form.GLOBAL_INTERFACE)", INTERFACE);
    }
    if (owner.parent() != null) {
      declaration.addStatement("declared.inherits($S)", owner.parent());
    }
  }

  private void declareAttribute(Member.Attribute attribute) {
    TypeKind kind = idl.kindOf(attribute.type());
    if (kind == TypeKind.EVENT_HANDLER) {
      declaration.addStatement(
          "declared.attribute($S, -1).with($T.EVENT_HANDLER)$L",
          attribute.name(),
          TRAIT,
          traits(attribute, kind));
      return;
    }
    CodeBlock getter =
        withSelf(attribute, CodeBlock.builder().addStatement("return $L", read(attribute)).build());
    CodeBlock.Builder traits = traits(attribute, kind).toBuilder();
    if (idl.resolve(attribute.type()).name().equals("ObservableArray")) {
      traits.add(trait("OBSERVABLE_ARRAY"));
    }
    int number = add("get", attribute.name(), getter);
    if (!attribute.readonly()) {
      add("set", attribute.name(), withSelf(attribute, setter(attribute)));
      traits.add(".with($T.WRITABLE)", TRAIT);
    }
    declaration.addStatement(
        "declared.attribute($S, $L)$L", attribute.name(), number, traits.build());
    if (attribute.stringifier()) {
      CodeBlock forgeability =
          attribute.has("LegacyUnforgeable") ? trait("UNFORGEABLE") : CodeBlock.of("");
      declaration.addStatement("declared.operation($S, $L, 0)$L", "toString", number, forgeability);
    }
  }

  private CodeBlock read(Member.Attribute attribute) {
    CodeBlock value = call(attribute, JavaNames.getter(attribute), List.of());
    if (attribute.has("AsInstant")) {
      return CodeBlock.of("$T.fromInstant(call.realm(), $L)", Names.DATES, value);
    }
    return idl.resolve(attribute.type()).name().equals("FrozenArray")
        ? CodeBlock.of("$T.frozenArray(call, $S, $L)", TO_SCRIPT, attribute.name(), value)
        : outbound.convert(attribute.type(), value);
  }

  private CodeBlock setter(Member.Attribute attribute) {
    IdlType declared = attribute.type();
    // What the attribute says about conversion, such as [EnforceRange], applies to its type.
    List<ExtendedAttribute> attributes =
        Stream.concat(declared.attributes().stream(), attribute.attributes().stream()).toList();
    IdlType type =
        new IdlType(
            declared.name(),
            declared.arguments(),
            declared.nullable(),
            attributes,
            declared.position());
    Argument value =
        new Argument("value", type, false, false, null, List.of(), attribute.position());
    Signature signature =
        new Signature(
            idl,
            List.of(value),
            java -> perform(call(attribute, JavaNames.setter(attribute), java)));
    if (idl.kindOf(type) != TypeKind.ENUMERATION || type.nullable()) {
      return signature.body();
    }
    // Assigning an unknown value to an enumeration does nothing.
    return CodeBlock.builder()
        .addStatement("String keyword = $T.string(call.argument(0))", FROM_SCRIPT)
        .beginControlFlow(
            "if (!$T.of($L).contains(keyword))", List.class, new Inbound(idl).constantsOf(type))
        .addStatement("return $T.UNDEFINED", TO_SCRIPT)
        .endControlFlow()
        .add(signature.body(index -> CodeBlock.of("call.result(keyword)")))
        .build();
  }

  private void declareOperations() {
    record Key(String name, boolean isStatic) {}
    Map<Key, List<Member.Operation>> groups = new LinkedHashMap<>();
    for (Member.Operation operation : owner.members(Member.Operation.class)) {
      if (!operation.name().isEmpty()) {
        groups
            .computeIfAbsent(
                new Key(operation.name(), operation.isStatic()), k -> new ArrayList<>())
            .add(operation);
      }
      if (operation.special() == Member.Special.STRINGIFIER) {
        groups.put(new Key("toString", false), List.of(operation));
      }
    }
    groups.forEach((key, overloads) -> declareOperation(key.name(), overloads));
  }

  private void declareOperation(String name, List<Member.Operation> operations) {
    Member.Operation first = operations.get(0);
    OverloadSet overloads =
        new OverloadSet(
            idl,
            operations.stream()
                .map(o -> new Signature(idl, o.arguments(), java -> finish(o, java)))
                .toList());
    int number =
        add(
            "call",
            name,
            withSelf(first, first.has("Default") ? defaultToJson() : overloads.body()));
    declaration.addStatement(
        "declared.operation($S, $L, $L)$L",
        name,
        number,
        overloads.length(),
        traits(first, idl.kindOf(first.returnType())));
  }

  private CodeBlock finish(Member.Operation operation, List<CodeBlock> arguments) {
    boolean unnamed = operation.name().isEmpty() && !operation.has("ImplementedAs");
    CodeBlock call = call(operation, unnamed ? "toString" : JavaNames.method(operation), arguments);
    return idl.kindOf(operation.returnType()) == TypeKind.UNDEFINED
        ? perform(call)
        : CodeBlock.builder()
            .addStatement("return $L", outbound.convert(operation.returnType(), call))
            .build();
  }

  private CodeBlock defaultToJson() {
    Set<TypeKind> json =
        Set.of(
            TypeKind.BOOLEAN,
            TypeKind.INTEGER,
            TypeKind.FLOAT,
            TypeKind.STRING,
            TypeKind.ENUMERATION);
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("Object json = call.realm().newObject()");
    idl.lineage(owner).stream()
        .flatMap(container -> container.members(Member.Attribute.class).stream())
        .filter(attribute -> json.contains(idl.kindOf(attribute.type())))
        .forEach(a -> code.addStatement("$T.define(json, $S, $L)", TO_SCRIPT, a.name(), read(a)));
    return code.addStatement("return json").build();
  }

  private void declareConstructors() {
    List<Member.Constructor> constructors = owner.members(Member.Constructor.class);
    if (constructors.stream().anyMatch(constructor -> constructor.has("HTMLConstructor"))) {
      declaration.addStatement("declared.htmlConstructor()");
    } else if (!constructors.isEmpty()) {
      OverloadSet overloads =
          new OverloadSet(
              idl,
              constructors.stream()
                  .map(c -> constructing(c.arguments(), implementation(c)::constructor))
                  .toList());
      declaration.addStatement(
          "declared.constructor($L, $L)",
          add("new", owner.name(), overloads.body()),
          overloads.length());
    }
    ExtendedAttribute factory = owner.attribute("LegacyFactoryFunction");
    if (factory != null) {
      String name = factory.values().get(0);
      Signature signature =
          constructing(factory.arguments(), java -> implementation(owner).factory(name, java));
      OverloadSet overloads = new OverloadSet(idl, List.of(signature));
      declaration.addStatement(
          "declared.factory($S, $L, $L)",
          name,
          add("new", name, overloads.body()),
          overloads.length());
    }
  }

  private Signature constructing(
      List<Argument> arguments, Function<List<CodeBlock>, CodeBlock> call) {
    return new Signature(
        idl,
        arguments,
        java ->
            CodeBlock.builder()
                .addStatement("return call.constructed($L)", call.apply(java))
                .build());
  }

  private CodeBlock call(Member member, String method, List<CodeBlock> arguments) {
    if (member instanceof Member.Attribute attribute && attribute.has("StoredBy")) {
      ClassName store = ClassName.bestGuess(attribute.value("StoredBy", ""));
      return arguments.isEmpty()
          ? CodeBlock.of("$T.get(self, $S)", store, attribute.name())
          : CodeBlock.of("$T.set(self, $S, $L)", store, attribute.name(), arguments.get(0));
    }
    return hasSelf(member)
        ? implementation(member).instanceMethod(method, arguments)
        : implementation(member).staticMethod(method, arguments);
  }

  private Implementation implementation(Annotated member) {
    return new Implementation(idl, owner, member, "call.host()");
  }

  private CodeBlock withSelf(Member member, CodeBlock body) {
    return hasSelf(member)
        ? CodeBlock.builder()
            .addStatement("$1T self = call.self($1T.class)", JavaTypes.classOf(owner))
            .add(body)
            .build()
        : body;
  }

  private boolean hasSelf(Member member) {
    return owner.kind() == Container.Kind.INTERFACE && !isStatic(member);
  }

  private static boolean isStatic(Member member) {
    return (member instanceof Member.Attribute attribute && attribute.isStatic())
        || (member instanceof Member.Operation operation && operation.isStatic());
  }

  private static CodeBlock perform(CodeBlock call) {
    return CodeBlock.builder()
        .addStatement("$L", call)
        .addStatement("return $T.UNDEFINED", TO_SCRIPT)
        .build();
  }

  private static CodeBlock traits(Member member, TypeKind result) {
    CodeBlock.Builder code = CodeBlock.builder();
    TRAITS.forEach(
        (attribute, trait) -> code.add(member.has(attribute) ? trait(trait) : CodeBlock.of("")));
    if (isStatic(member)) {
      code.add(trait("STATIC"));
    }
    if (result == TypeKind.PROMISE) {
      code.add(trait("PROMISE"));
    }
    member.values("PutForwards").forEach(name -> code.add(".putForwards($S)", name));
    CodeBlock conditions = Exposure.conditionsOf(member);
    if (!conditions.isEmpty()) {
      code.add(".exposedIf($L)", conditions);
    }
    return code.build();
  }

  private static CodeBlock trait(String name) {
    return CodeBlock.of(".with($T.$L)", TRAIT, name);
  }

  /** Adds a method, and returns its number. */
  private int add(String verb, String name, CodeBlock body) {
    int number = functions.size();
    functions.add(
        MethodSpec.methodBuilder(verb + "_" + name.replaceAll("\\W", "_") + "_" + number)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Object.class)
            .addParameter(CALL, "call")
            .addCode(body)
            .build());
    return number;
  }

  /** A switch, since a lambda for each function would cost the first window far more. */
  private MethodSpec invoke() {
    MethodSpec.Builder method =
        override("invoke")
            .returns(Object.class)
            .addParameter(int.class, "function")
            .addParameter(CALL, "call");
    method.beginControlFlow("switch (function)");
    for (int i = 0; i < functions.size(); i++) {
      method.addStatement("case $L: return $N(call)", i, functions.get(i));
    }
    return method
        .addStatement("default: throw new AssertionError(function)")
        .endControlFlow()
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }
}
