package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BINDING;
import static dev.pollard.bindgen.js.Names.CATALOG;
import static dev.pollard.bindgen.js.Names.PACKAGE;
import static dev.pollard.bindgen.js.Names.bindingOf;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.api.JavaSource;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Generates a class for each interface, dictionary and callback, and the catalog that lists them.
 * They call the implementation directly, so a member with no Java behind it does not compile.
 */
public final class BindingGenerator {
  private final Idl idl;
  private final List<Container> exposed = new ArrayList<>();

  /** The names of the types that some member hands to script. */
  private final Set<String> returned = new HashSet<>();

  private BindingGenerator(Idl idl) {
    this.idl = idl;
    for (Container container : idl.all(Container.class)) {
      if (container.kind() != Container.Kind.MIXIN) {
        container.members(Member.Attribute.class).forEach(a -> noteReturned(a.type()));
        container.members(Member.Operation.class).forEach(o -> noteReturned(o.returnType()));
      }
    }
    idl.all(Definition.Callback.class)
        .forEach(c -> c.arguments().forEach(a -> noteReturned(a.type())));
  }

  /** The sources, all of which belong to the script module. */
  public static List<JavaSource> generate(Idl idl) {
    return new BindingGenerator(idl).sources();
  }

  private List<JavaSource> sources() {
    List<JavaSource> sources = new ArrayList<>();
    for (Container container : idl.all(Container.class)) {
      if (container.kind() != Container.Kind.MIXIN) {
        sources.add(source(container, type -> fill(type, container)));
      }
    }
    for (Definition.Callback callback : idl.all(Definition.Callback.class)) {
      CallbackBinding binding =
          new CallbackBinding(idl, callback, callback.returnType(), callback.arguments());
      sources.add(
          source(callback, type -> binding.addTo(type, null, returned.contains(callback.name()))));
    }
    sources.add(new JavaSource(PACKAGE, catalog()));
    return sources;
  }

  private void fill(TypeSpec.Builder type, Container container) {
    boolean isReturned = returned.contains(container.name());
    if (container.kind() == Container.Kind.DICTIONARY) {
      new DictionaryBinding(idl, container).addTo(type, isReturned);
      return;
    } else if (container.kind() == Container.Kind.CALLBACK_INTERFACE) {
      Member.Operation operation = container.members(Member.Operation.class).get(0);
      new CallbackBinding(idl, container, operation.returnType(), operation.arguments())
          .addTo(type, operation.name(), isReturned);
      if (container.members(Member.Constant.class).isEmpty()) {
        return;
      }
    }
    new InterfaceBinding(idl, container).addTo(type);
    exposed.add(container);
  }

  private void noteReturned(IdlType declared) {
    IdlType type = idl.resolve(declared);
    type.arguments().forEach(this::noteReturned);
    if (returned.add(type.name())
        && idl.find(type.name()) instanceof Container container
        && container.kind() == Container.Kind.DICTIONARY) {
      idl.lineage(container)
          .forEach(d -> d.members(Member.Field.class).forEach(f -> noteReturned(f.type())));
    }
  }

  private static JavaSource source(Definition definition, Consumer<TypeSpec.Builder> fill) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(bindingOf(definition.name()))
            .addModifiers(Modifier.FINAL)
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "{$S, $S, $S}", "unchecked", "rawtypes", "deprecation")
                    .build());
    fill.accept(type);
    return new JavaSource(PACKAGE, type.build());
  }

  private TypeSpec catalog() {
    ClassName name = ClassName.get(PACKAGE, "Bindings");
    MethodSpec.Builder catalog =
        MethodSpec.methodBuilder("catalog")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(CATALOG)
            .addStatement("var listings = new $T<$T.Listing>()", ArrayList.class, CATALOG);
    MethodSpec.Builder load =
        MethodSpec.methodBuilder("load")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(BINDING)
            .addParameter(int.class, "index")
            .beginControlFlow("switch (index)");
    for (int i = 0; i < exposed.size(); i++) {
      Container container = exposed.get(i);
      catalog.addStatement("listings.add($L)", listing(container));
      load.addStatement("case $L: return $T.create()", i, bindingOf(container.name()));
    }
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(
            catalog
                .addStatement(
                    "return new $T(listings, $T::load, $T::toDictionary)", CATALOG, name, name)
                .build())
        .addMethod(toDictionary())
        .addMethod(
            load.addStatement("default: throw new AssertionError(index)").endControlFlow().build())
        .build();
  }

  private MethodSpec toDictionary() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("toDictionary")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Object.class)
            .addParameter(Object.class, "value")
            .addParameter(Object.class, "type");
    for (Container dictionary : idl.containers(Container.Kind.DICTIONARY)) {
      if (dictionary.has("Convertible")) {
        method.addStatement(
            "if (type == $T.class) return $T.convert(value)",
            JavaTypes.classOf(dictionary),
            bindingOf(dictionary.name()));
      }
    }
    return method
        .addStatement("throw new AssertionError(type + $S)", " is not [Convertible]")
        .build();
  }

  private static CodeBlock listing(Container container) {
    List<String> globals = new ArrayList<>();
    if (!container.has("LegacyNoInterfaceObject")) {
      globals.add(container.name());
    }
    globals.addAll(container.values("LegacyWindowAlias"));
    globals.addAll(container.values("LegacyFactoryFunction"));
    boolean hasInstances = container.kind() == Container.Kind.INTERFACE;
    return CodeBlock.of(
        "new $T.Listing($S, $S, $T.of($L), $T.of($L))",
        CATALOG,
        container.name(),
        hasInstances ? JavaTypes.classOf(container).reflectionName() : null,
        List.class,
        Exposure.conditionsOf(container),
        List.class,
        globals.stream()
            .map(global -> CodeBlock.of("$S", global))
            .collect(CodeBlock.joining(", ")));
  }
}
