package dev.pollard.bindgen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Literal;
import dev.pollard.bindgen.model.Position;
import java.util.List;

/** The Java API's types, as the bindings that call it need them. */
public final class BoundTypes {
  private final Idl idl;
  private final JavaTypes types;

  public BoundTypes(Idl idl) {
    this.idl = idl;
    this.types = new JavaTypes(idl);
  }

  public static ClassName classOf(Definition definition) {
    return JavaTypes.classOf(definition);
  }

  /** The Java type without annotations. */
  public TypeName plain(IdlType type) {
    return types.of(type).withoutAnnotations();
  }

  public boolean isJavaEnum(IdlType type) {
    return idl.find(type.name()) instanceof Definition.Enumeration e && e.isJavaEnum();
  }

  /** A number as a Java {@code double}. */
  public CodeBlock number(Literal value, Position position) {
    return types.valueOf(value, new IdlType("double", List.of(), false, List.of(), position));
  }
}
