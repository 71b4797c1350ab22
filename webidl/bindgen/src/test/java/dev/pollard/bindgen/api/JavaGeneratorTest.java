package dev.pollard.bindgen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.bindgen.check.Checker;
import dev.pollard.bindgen.syntax.IdlParser;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaGeneratorTest {
  private static List<JavaSource> generate(String source) {
    String file = "// @package dev.pollard.sample.api\n" + source;
    return JavaGenerator.generate(Checker.check(IdlParser.parse("t.idl", file)));
  }

  @Test
  void dictionariesInheritDefaultsAndCopyWhatTheyAreGiven(@TempDir Path out) throws Exception {
    String idl =
        """
        [JavaEnum] enum Mode { "no-cors", "" };
        dictionary Base { boolean bubbles = false; unsigned long mask = 0xFFFFFFFF; };
        dictionary Derived : Base {
          required DOMString name;
          Mode mode = "no-cors";
          sequence<DOMString> tags = [];
          double default;
          Base nested = {};
        };
        """;
    String program =
        """
        var tags = new java.util.ArrayList<>(java.util.List.of("a"));
        Derived first = Derived.builder().bubbles(true).name("n").tags(tags).build();
        tags.clear();
        Derived second = first.toBuilder().mode(Mode.of("")).defaultValue(2.0).build();
        return first.getBubbles() + " " + first.getMask() + " " + first.getMode().getValue() + " "
            + first.getDefault() + " " + (first.getNested() == Base.DEFAULT) + " "
            + second.getBubbles() + " " + second.getTags() + " " + second.getMode() + " "
            + second.getDefault();
        """;

    assertThat(run(idl, program, out)).isEqualTo("true -1 no-cors null true true [a] EMPTY 2.0");
  }

  @Test
  void builderRefusesToLeaveOutARequiredMember(@TempDir Path out) {
    assertThatThrownBy(
            () -> run("dictionary D { required long id; };", "return D.builder().build();", out))
        .isInstanceOf(InvocationTargetException.class)
        .hasRootCauseMessage("D: id is required");
  }

  @Test
  void onlyWhatAsksForItIsGenerated() {
    List<JavaSource> sources =
        generate(
            """
            [HandWritten] dictionary A {};
            enum B { "b" };
            interface Element {};
            interface C : Element { [Reflect] attribute boolean open; };
            [GeneratedClass] interface D : Element {};
            """);

    assertThat(sources)
        .extracting(source -> source.module() + " " + source.type().name())
        .containsExactly("sample CReflection", "sample D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Reflect] attribute DOMString noWrap              | Reflect.getString(this, "nowrap")
          [ReflectURL="data-x"] attribute USVString x       | Reflect.getUrl(this, "data-x")
          [ReflectNonNegative] attribute long x             | Reflect.getNonNegative(this, "x", -1)
          [Reflect, ReflectRange=(1,9)] attribute unsigned long x | getClamped(this, "x", 1, 1, 9)
          [ReflectPositive, ReflectDefault=20] attribute unsigned long x | (this, "x", value, 20)
          [Reflect, ReflectOnly=a, ReflectInvalid=a] attribute DOMString x | (List.of("a"), null, "a", null)
          """)
  void reflectedAttributesCallTheRuleThatTheyName(String member, String call) {
    List<JavaSource> sources = generate("interface E {}; interface F : E { " + member + "; };");

    assertThat(sources.get(0).text()).contains(call);
  }

  @Test
  void aTypeThatCannotReflectIsRefused() {
    assertThatThrownBy(
            () -> generate("interface E {}; interface F : E {\n[Reflect] attribute any x; };"))
        .hasMessage("t.idl:3:21: type any cannot be reflected");
  }

  private static Object run(String idl, String body, Path out) throws Exception {
    for (JavaSource source : generate(idl)) {
      source.writeTo(out);
    }
    Path main = out.resolve("dev/pollard/sample/api/Main.java");
    Files.writeString(
        main,
        "package dev.pollard.sample.api; public class Main { public static Object run() {%s} }"
            .formatted(body));
    String[] arguments = {"-proc:none", "-sourcepath", out.toString(), main.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {out.toUri().toURL()})) {
      Method run = loader.loadClass("dev.pollard.sample.api.Main").getMethod("run");
      return run.invoke(null);
    }
  }
}
