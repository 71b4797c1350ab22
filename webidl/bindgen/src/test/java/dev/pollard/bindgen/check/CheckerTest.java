package dev.pollard.bindgen.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Member;
import dev.pollard.bindgen.model.TypeKind;
import dev.pollard.bindgen.syntax.IdlParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static Idl check(String source) {
    return Checker.check(IdlParser.parse("t", source));
  }

  @Test
  void partialsAndMixinsAddTheirMembersWithTheirAttributes() {
    Idl idl =
        check(
            """
            [By=P] partial interface A { attribute long b; };
            interface A { attribute long a; };
            [By=M] interface mixin M { attribute long c; };
            partial interface mixin M { [By=Own] attribute long d; };
            A includes M;
            """);

    assertThat(((Container) idl.find("A")).members())
        .extracting(member -> member.name() + ":" + member.value("By"))
        .containsExactly("a:null", "b:P", "c:M", "d:Own");
  }

  @Test
  void typedefsResolveAtEveryDepth() {
    Idl idl = check("typedef long A; typedef sequence<A?> B; dictionary D { B? x; };");
    IdlType type = ((Container) idl.find("D")).members(Member.Field.class).get(0).type();

    assertThat(idl.resolve(type)).hasToString("sequence<long?>?");
    assertThat(idl.kindOf(type)).isEqualTo(TypeKind.SEQUENCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { attribute sequence<B> x; };      | 1:34: unknown type B
          interface A {}; enum A { "a" };                | 1:22: A is already defined at t:1:11
          partial dictionary A {};                       | 1:20: there is no dictionary A
          interface A {}; A includes A;                  | 1:17: there is no mixin A
          interface A : B {};                            | 1:11: there is no interface B
          interface A : A {};                            | 1:11: A inherits from itself
          typedef sequence<A> A;                         | 1:21: typedef A refers to itself
          interface A { long x(); attribute long x; };   | 1:40: A already has x at t:1:20
          dictionary A { long x; }; dictionary B : A { long x; }; | 1:51: B already has x at t:1:21
          enum A { "a" }; dictionary B { A x = "b"; };   | 1:32: "b" is not a value of A
          enum A { "a", "a" };                           | 1:6: A lists "a" twice
          callback A = any (long... a, long b);          | 1:27: only the last argument can be variadic
          """)
  void faultsGiveTheirPlace(String source, String message) {
    assertThatThrownBy(() -> check(source)).hasMessage("t:" + message);
  }

  @Test
  void oneRunReportsEveryUnknownType() {
    assertThatThrownBy(() -> check("callback A = B (C c);"))
        .hasMessage("t:1:14: unknown type B\nt:1:17: unknown type C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long a            | double a                | 1
          long a            | long a, optional long b | 1
          Node a            | Text a                  | 1
          Node? a           | Options a               | 1
          object a          | Node a                  | 1
          any a             | long a                  | 1
          (long or Node) a  | (DOMString or Text) a   | 1
          long... a         | long a, long b          | 2
          optional long a   | optional Node a         | 0
          """)
  void overloadsThatLookAlikeAreRefused(String first, String second, int count) {
    assertThatThrownBy(() -> check(overloads(first, second)))
        .hasMessage(
            "t:3:5: a call of f with %s argument(s) cannot tell this overload from the one at t:2:5",
            count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long a           | DOMString a
          long a           | long a, long b
          long a, Node b   | long a, boolean b
          sequence<long> a | Options a
          Node? a          | long a
          """)
  void overloadsThatDifferAreKept(String first, String second) {
    assertThat(((Container) check(overloads(first, second)).find("A")).members()).hasSize(2);
  }

  private static String overloads(String first, String second) {
    return """
    interface Node {}; interface Text : Node {}; dictionary Options {}; interface A {
    any f(%s);
    any f(%s); };
    """
        .formatted(first, second);
  }
}
