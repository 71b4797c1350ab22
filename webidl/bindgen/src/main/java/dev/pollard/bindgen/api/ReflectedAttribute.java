package dev.pollard.bindgen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.JavaNames;
import dev.pollard.bindgen.model.Member;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The accessors of an IDL attribute that <a
 * href="https://html.spec.whatwg.org/#reflect">reflects</a> a content attribute. Each is one call
 * of the html module's {@code Reflect} class, which holds the rules.
 */
final class ReflectedAttribute {
  private static final String RUNTIME = "dev.pollard.html.internal.reflect";
  private static final ClassName REFLECT = ClassName.get(RUNTIME, "Reflect");
  private static final ClassName KEYWORDS = ClassName.get(RUNTIME, "Keywords");
  private static final List<String> MARKERS =
      List.of(
          "Reflect",
          "ReflectURL",
          "ReflectSetter",
          "ReflectNonNegative",
          "ReflectPositive",
          "ReflectPositiveWithFallback");

  /** A method of the runtime, and its arguments after the element, the name and any value. */
  private record Call(String method, List<CodeBlock> extras) {
    Call(String method, CodeBlock... extras) {
      this(method, List.of(extras));
    }
  }

  private record Calls(Call get, Call set) {}

  private final Member.Attribute attribute;
  private final IdlType type;
  private final JavaTypes types;
  private final String contentName;

  ReflectedAttribute(Idl idl, JavaTypes types, Member.Attribute attribute) {
    this.attribute = attribute;
    this.type = idl.resolve(attribute.type());
    this.types = types;
    this.contentName =
        MARKERS.stream()
            .flatMap(marker -> attribute.values(marker).stream())
            .findFirst()
            .orElse(attribute.name().toLowerCase(Locale.ROOT));
  }

  static boolean reflects(Member.Attribute attribute) {
    return MARKERS.stream().anyMatch(attribute::has);
  }

  /** Adds the accessors: as instance methods, or as static ones if an element type is given. */
  void addTo(TypeSpec.Builder owner, @Nullable ClassName elementType) {
    Calls calls = calls();
    if (attribute.has("ReflectOnly")) {
      owner.addField(keywords());
    }
    if (!attribute.has("ReflectSetter")) {
      owner.addMethod(
          accessor(JavaNames.getter(attribute), elementType)
              .addJavadoc(Javadoc.of(attribute, describe()))
              .returns(types.of(type))
              .addStatement("return $L", invocation(calls.get(), elementType, ""))
              .build());
    }
    if (!attribute.readonly()) {
      owner.addMethod(
          accessor(JavaNames.setter(attribute), elementType)
              .addJavadoc("Sets the {@code $L} attribute.\n", contentName)
              .addParameter(types.of(type), "value")
              .addStatement(invocation(calls.set(), elementType, ", value"))
              .build());
    }
  }

  // Not final: javac then copies them into a public subclass, where reflection can call them.
  private static MethodSpec.Builder accessor(String name, @Nullable ClassName elementType) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC);
    return elementType == null
        ? method
        : method.addModifiers(Modifier.STATIC).addParameter(elementType, "element");
  }

  private CodeBlock invocation(Call call, @Nullable ClassName elementType, String value) {
    String element = elementType == null ? "this" : "element";
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("$T.$L($L, $S$L", REFLECT, call.method(), element, contentName, value);
    call.extras().forEach(extra -> code.add(", $L", extra));
    return code.add(")").build();
  }

  private Calls calls() {
    return switch (type.toString()) {
      case "DOMString", "USVString" -> new Calls(stringGetter("String"), new Call("setString"));
      case "DOMString?" -> new Calls(stringGetter("NullableString"), new Call("setNullableString"));
      case "boolean" -> pair("Boolean");
      case "long" ->
          attribute.has("ReflectNonNegative")
              ? new Calls(new Call("getNonNegative", fallback("-1")), new Call("setNonNegative"))
              : new Calls(new Call("getLong", fallback("0")), new Call("setLong"));
      case "unsigned long" -> unsignedCalls();
      case "double" ->
          attribute.has("ReflectPositive")
              ? new Calls(
                  new Call("getPositiveDouble", fallback("0")), new Call("setPositiveDouble"))
              : new Calls(new Call("getDouble", fallback("0")), new Call("setDouble"));
      case "DOMTokenList" ->
          new Calls(new Call("getTokenList", supportedTokens()), new Call("setString"));
      case "Element?" -> pair("Element");
      case "FrozenArray<Element>?" -> pair("Elements");
      default -> throw new IdlException(type.position(), "type " + type + " cannot be reflected");
    };
  }

  private static Calls pair(String kind) {
    return new Calls(new Call("get" + kind), new Call("set" + kind));
  }

  private Call stringGetter(String kind) {
    if (attribute.has("ReflectOnly")) {
      return new Call(
          type.nullable() ? "getNullableKeyword" : "getKeyword", CodeBlock.of(keywordsName()));
    }
    return new Call(attribute.has("ReflectURL") ? "getUrl" : "get" + kind);
  }

  private Calls unsignedCalls() {
    boolean throwsOnZero = attribute.has("ReflectPositive");
    if (throwsOnZero || attribute.has("ReflectPositiveWithFallback")) {
      return new Calls(
          new Call("getPositive", fallback("1")),
          new Call(throwsOnZero ? "setPositive" : "setPositiveWithFallback", fallback("1")));
    }
    Call set = new Call("setUnsigned", fallback("0"));
    List<String> range = attribute.values("ReflectRange");
    if (range.isEmpty()) {
      return new Calls(new Call("getNonNegative", fallback("0")), set);
    } else if (range.size() != 2) {
      throw new IdlException(attribute.position(), "ReflectRange takes a minimum and a maximum");
    }
    CodeBlock bounds = CodeBlock.of("$L, $L", range.get(0), range.get(1));
    return new Calls(new Call("getClamped", fallback(range.get(0)), bounds), set);
  }

  private CodeBlock fallback(String unlessGiven) {
    return CodeBlock.of("$L", attribute.value("ReflectDefault", unlessGiven));
  }

  private CodeBlock supportedTokens() {
    return attribute.has("ReflectSupported")
        ? strings(Set.class, attribute.values("ReflectSupported"))
        : CodeBlock.of("null");
  }

  private String keywordsName() {
    return EnumClass.constantName(attribute.name());
  }

  private FieldSpec keywords() {
    return FieldSpec.builder(
            KEYWORDS, keywordsName(), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(
            "new $T($L, $S, $S, $S)",
            KEYWORDS,
            strings(List.class, attribute.values("ReflectOnly")),
            attribute.value("ReflectMissing"),
            attribute.value("ReflectInvalid"),
            attribute.value("ReflectEmpty"))
        .build();
  }

  private static CodeBlock strings(Class<?> collection, List<String> values) {
    return CodeBlock.of(
        "$T.of($L)",
        collection,
        values.stream().map(value -> CodeBlock.of("$S", value)).collect(CodeBlock.joining(", ")));
  }

  private String describe() {
    String subject = "{@code " + contentName + "} attribute";
    if (attribute.has("ReflectOnly")) {
      String keywords = String.join(", ", attribute.values("ReflectOnly"));
      return "The state of the " + subject + ", whose keywords are {@code " + keywords + "}.";
    } else if (attribute.has("ReflectURL")) {
      return "The " + subject + " as an absolute URL, or as it is written if it does not parse.";
    }
    return switch (type.toString()) {
      case "boolean" -> "Whether the " + subject + " is present.";
      case "DOMString", "USVString" -> "The " + subject + ", or the empty string.";
      case "DOMString?" -> "The " + subject + ", or null.";
      case "DOMTokenList" -> "The tokens of the " + subject + ", live.";
      case "Element?", "FrozenArray<Element>?" -> "What the " + subject + " refers to, or null.";
      default -> "The " + subject + " as a number, with a default if it is absent or invalid.";
    };
  }
}
