package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BOUND_REALM;
import static dev.pollard.bindgen.js.Names.LEGACY_PROPERTIES;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.JavaNames;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/**
 * Writes the declarations for an interface's cloning, its iteration, and its indexed and named
 * properties.
 */
final class SpecialMembers {
  /** A special operation and the interface that declares it. */
  private record Found(Container owner, Member.Operation operation) {}

  private final Idl idl;
  private final Container owner;
  private final Set<String> abilities = new TreeSet<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  SpecialMembers(Idl idl, Container owner) {
    this.idl = idl;
    this.owner = owner;
  }

  void declare(CodeBlock.Builder code) {
    owner.members(Member.Iteration.class).forEach(iteration -> declareIteration(code, iteration));
    owner
        .values("AsyncIterator")
        .forEach(name -> code.addStatement("declared.asyncIterator($S)", name));
    if (owner.has("Serializable")) {
      declareSerialization(code);
    }
    find(Member.Special.GETTER, true)
        .ifPresent(
            getter -> {
              indexedGetter(getter);
              if (getter.owner() == owner) {
                code.addStatement("declared.arrayIterator()");
              }
            });
    find(Member.Special.GETTER, false).ifPresent(this::namedGetter);
    find(Member.Special.SETTER, true)
        .ifPresent(found -> setter(found, "SET_INDEXED", "setItem", int.class));
    find(Member.Special.SETTER, false)
        .ifPresent(found -> setter(found, "SET_NAMED", "setNamed", String.class));
    find(Member.Special.DELETER, false).ifPresent(this::deleter);
    if (!abilities.isEmpty()) {
      CodeBlock arguments =
          abilities.stream()
              .map(ability -> CodeBlock.of("$T.Ability.$L", LEGACY_PROPERTIES, ability))
              .collect(CodeBlock.joining(", "));
      TypeSpec properties =
          TypeSpec.anonymousClassBuilder(arguments)
              .superclass(LEGACY_PROPERTIES)
              .addMethods(methods)
              .build();
      code.add("declared.legacyProperties($L);\n", properties);
    }
  }

  private void declareSerialization(CodeBlock.Builder code) {
    code.addStatement(
        "declared.serializable($1T.class, $2T::serialize, $2T::$3L)",
        JavaTypes.classOf(owner),
        ClassName.bestGuess(owner.value("Serializable", owner.javaName())),
        owner.value("DeserializedBy", "deserialize"));
  }

  private void declareIteration(CodeBlock.Builder code, Member.Iteration iteration) {
    Implementation java = new Implementation(idl, owner, iteration, "");
    if (iteration.kind() == Member.IterationKind.SETLIKE) {
      CodeBlock set = java.instanceMethod("asSet", List.of());
      CodeBlock item = new Inbound(idl).function(iteration.types().get(0));
      code.addStatement(
          "declared.setlike($T.class, self -> $L, $L, $L)",
          JavaTypes.classOf(owner),
          set,
          item,
          iteration.readonly());
    } else if (iteration.kind() == Member.IterationKind.MAPLIKE) {
      code.addStatement(
          "declared.maplike($T.class, self -> $L, $L, $L, $L)",
          JavaTypes.classOf(owner),
          java.instanceMethod("asMap", List.of()),
          new Inbound(idl).function(iteration.types().get(0)),
          new Inbound(idl).function(iteration.types().get(1)),
          iteration.readonly());
    } else if (iteration.kind() != Member.IterationKind.ITERABLE) {
      throw new IdlException(iteration.position(), "there is no binding for " + iteration.kind());
    } else if (iteration.types().size() == 1) {
      code.addStatement("declared.valueIterable()");
    } else {
      CodeBlock entries = java.instanceMethod("entries", List.of());
      code.addStatement(
          "declared.pairIterable($T.class, self -> $L)", JavaTypes.classOf(owner), entries);
    }
  }

  private void indexedGetter(Found getter) {
    abilities.add("GET_INDEXED");
    CodeBlock length =
        idl.lineage(owner).stream()
            .flatMap(
                container ->
                    container.members(Member.Attribute.class).stream()
                        .filter(attribute -> attribute.name().equals("length"))
                        .map(
                            a ->
                                new Implementation(idl, container, a, "")
                                    .instanceMethod(JavaNames.getter(a), List.of())))
            .findFirst()
            .orElse(CodeBlock.of("self.getLength()"));
    methods.add(
        override("length", false).returns(int.class).addStatement("return $L", length).build());
    CodeBlock item = call(getter, "item", List.of(CodeBlock.of("key")));
    methods.add(
        keyed("item", int.class)
            .returns(Object.class)
            .addStatement(
                "return $L",
                new Outbound(idl, "realm").convert(getter.operation().returnType(), item))
            .build());
  }

  private void namedGetter(Found getter) {
    abilities.add("GET_NAMED");
    if (has(getter, "LegacyOverrideBuiltIns")) {
      abilities.add("OVERRIDE_BUILT_INS");
    }
    if (has(getter, "LegacyUnenumerableNamedProperties")) {
      abilities.add("UNENUMERABLE_NAMES");
    }
    CodeBlock value = call(getter, "getNamed", List.of(CodeBlock.of("key")));
    methods.add(
        keyed("named", String.class)
            .returns(Object.class)
            .addStatement("return $L", value)
            .build());
    methods.add(
        override("supportedNames", false)
            .returns(ParameterizedTypeName.get(Collection.class, String.class))
            .addStatement("return $L", supportedNames(getter))
            .build());
  }

  private CodeBlock supportedNames(Found getter) {
    String named = getter.operation().value("NamesFrom");
    for (Container container : idl.lineage(owner)) {
      named = container.has("NamesFrom") ? container.value("NamesFrom") : named;
    }
    if (named != null && !named.contains(".")) {
      return CodeBlock.of("self.$L()", named);
    }
    ClassName holder =
        named != null ? ClassName.bestGuess(named) : implementation(getter).delegate();
    return holder == null
        ? CodeBlock.of("self.supportedNames()")
        : CodeBlock.of("$T.supportedNames(self)", holder);
  }

  private void setter(Found setter, String ability, String name, Class<?> key) {
    addChange(setter, ability);
    Signature signature =
        new Signature(
            idl,
            setter.operation().arguments().subList(1, 2),
            java ->
                CodeBlock.builder()
                    .addStatement(
                        "$L", call(setter, name, List.of(CodeBlock.of("key"), java.get(0))))
                    .addStatement("return")
                    .build());
    methods.add(
        keyed(name, key)
            .addParameter(Object.class, "value")
            .addCode(signature.body(i -> CodeBlock.of("value")))
            .build());
  }

  private void deleter(Found deleter) {
    addChange(deleter, "DELETE_NAMED");
    CodeBlock call = call(deleter, "deleteNamed", List.of(CodeBlock.of("key")));
    methods.add(keyed("deleteNamed", String.class).addStatement("$L", call).build());
  }

  private void addChange(Found found, String ability) {
    abilities.add(ability);
    if (found.operation().has("CEReactions")) {
      abilities.add("CE_REACTIONS");
    }
  }

  /** The most derived special operation of a sort. */
  private Optional<Found> find(Member.Special special, boolean indexed) {
    return idl.lineage(owner).stream()
        .flatMap(
            container ->
                container.members(Member.Operation.class).stream()
                    .map(o -> new Found(container, o)))
        .filter(found -> found.operation().special() == special)
        .filter(
            found ->
                indexed
                    == (idl.kindOf(found.operation().arguments().get(0).type())
                        == TypeKind.INTEGER))
        .reduce((inherited, derived) -> derived);
  }

  private boolean has(Found found, String attribute) {
    return found.operation().has(attribute)
        || idl.lineage(owner).stream().anyMatch(c -> c.has(attribute));
  }

  private CodeBlock call(Found found, String ifUnnamed, List<CodeBlock> arguments) {
    Member.Operation operation = found.operation();
    String name =
        operation.name().isEmpty()
            ? operation.value("ImplementedAs", ifUnnamed)
            : JavaNames.method(operation);
    return implementation(found).instanceMethod(name, arguments);
  }

  private Implementation implementation(Found found) {
    return new Implementation(idl, found.owner(), found.operation(), "realm.host()");
  }

  private MethodSpec.Builder keyed(String name, Class<?> key) {
    return override(name, true).addParameter(key, "key");
  }

  private MethodSpec.Builder override(String name, boolean takesRealm) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED);
    if (takesRealm) {
      method.addParameter(BOUND_REALM, "realm");
    }
    return method
        .addParameter(Object.class, "object")
        .addStatement("$1T self = ($1T) object", JavaTypes.classOf(owner));
  }
}
