package dev.pollard.bindgen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The classes that hold the accessors of reflected attributes. */
final class ReflectionClasses {
  private static final ClassName DOCUMENT = ClassName.get("dev.pollard.dom", "Document");
  private static final ClassName ELEMENT_TYPE =
      ClassName.get("dev.pollard.dom.internal", "ElementType");

  private final Idl idl;
  private final JavaTypes types;

  ReflectionClasses(Idl idl, JavaTypes types) {
    this.idl = idl;
    this.types = types;
  }

  List<JavaSource> generate() {
    List<JavaSource> sources = new ArrayList<>();
    for (Container owner : idl.containers(Container.Kind.INTERFACE)) {
      List<Member.Attribute> attributes = instanceAttributes(owner);
      if (!attributes.isEmpty() || owner.has("GeneratedClass")) {
        sources.add(elementClass(owner, attributes));
      }
      reflected(owner)
          .filter(attribute -> attribute.has("ImplementedBy"))
          .collect(
              Collectors.groupingBy(
                  attribute -> attribute.value("ImplementedBy", ""),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach((name, group) -> sources.add(staticClass(name, owner, group)));
    }
    return sources;
  }

  private static Stream<Member.Attribute> reflected(Container owner) {
    return owner.members(Member.Attribute.class).stream()
        .filter(attribute -> ReflectedAttribute.reflects(attribute) && !attribute.has("StoredBy"));
  }

  /** The interface's own reflected attributes, and those that an ancestor lends to its class. */
  private List<Member.Attribute> instanceAttributes(Container owner) {
    Stream<Member.Attribute> lent =
        idl.lineage(owner).stream()
            .flatMap(ReflectionClasses::reflected)
            .filter(attribute -> attribute.values("JavaAccessorsOn").contains(owner.name()));
    return Stream.concat(reflected(owner).filter(a -> !a.has("ImplementedBy")), lent).toList();
  }

  private JavaSource elementClass(Container owner, List<Member.Attribute> attributes) {
    Container parent = idl.parentOf(owner);
    if (parent == null) {
      throw new IdlException(owner.position(), owner.name() + " is no element, so cannot reflect");
    }
    ClassName name = JavaTypes.classOf(owner);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(DOCUMENT, "document")
            .addParameter(ELEMENT_TYPE, "type")
            .addStatement("super(document, type)");
    TypeSpec.Builder type;
    if (owner.has("GeneratedClass")) {
      type =
          TypeSpec.classBuilder(name)
              .addJavadoc(Javadoc.of(owner, "The {@code " + owner.name() + "} interface."))
              .addModifiers(Modifier.PUBLIC);
      if (idl.all(Container.class).stream().noneMatch(c -> idl.parentOf(c) == owner)) {
        type.addModifiers(Modifier.FINAL);
      }
      constructor.addJavadoc("Called by a document: use {@code createElement}.\n\n@hidden\n");
      constructor.addModifiers(Modifier.PUBLIC);
    } else {
      type =
          TypeSpec.classBuilder(name.simpleName() + "Reflection")
              .addJavadoc("The reflected attributes of {@link $T}.\n", name)
              .addModifiers(Modifier.ABSTRACT);
    }
    type.superclass(JavaTypes.classOf(parent)).addMethod(constructor.build());
    attributes.forEach(
        attribute -> new ReflectedAttribute(idl, types, attribute).addTo(type, null));
    return new JavaSource(name.packageName(), type.build());
  }

  private JavaSource staticClass(String className, Container owner, List<Member.Attribute> group) {
    ClassName name = ClassName.bestGuess(className);
    ClassName element = JavaTypes.classOf(owner);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Reflected attributes that script sees on every {@link $T}.\n", element)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    group.forEach(attribute -> new ReflectedAttribute(idl, types, attribute).addTo(type, element));
    return new JavaSource(name.packageName(), type.build());
  }
}
