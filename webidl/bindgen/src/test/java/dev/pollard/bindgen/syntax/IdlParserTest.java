package dev.pollard.bindgen.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdlParserTest {
  private static Container container(String source) {
    return (Container) IdlParser.parse("t.idl", source).get(0);
  }

  @Test
  void readsNestedTypes() {
    Container owner =
        container(
            "interface A { attribute Promise<record<DOMString, (unsigned long long or"
                + " sequence<[Clamp] unrestricted double>?)>> x; };");

    assertThat(owner.members(Member.Attribute.class).get(0).type())
        .hasToString(
            "Promise<record<DOMString, (unsigned long long or sequence<unrestricted double>?)>>");
  }

  @Test
  void readsEveryFormOfExtendedAttribute() {
    Container owner = container("[A, B=c, D=(e,\"f g\",-1), H=*, I=J(long k)] interface X {};");

    assertThat(owner.attributes())
        .extracting(a -> a.name() + a.values() + a.arguments().size())
        .containsExactly("A[]0", "B[c]0", "D[e, f g, -1]0", "H[*]0", "I[J]1");
  }

  @Test
  void reservedWordsCanBeNames() {
    Container owner =
        container("interface A { attribute long required; long _any(long callback); };");

    assertThat(owner.members()).extracting(Member::name).containsExactly("required", "any");
  }

  @Test
  void integersBecomeDecimal() {
    Container owner =
        container("interface A { const long H = 0xFF; const long O = -010; const long Z = 0; };");

    assertThat(owner.members(Member.Constant.class))
        .extracting(constant -> constant.value().text())
        .containsExactly("255", "-8", "0");
  }

  @Test
  void packageLineAppliesUntilTheNext() {
    String source =
        """
        // @package a.b
        enum A { "a" };
        [Package="own"] enum B { "b", };
        // @package c
        enum C { "c" };
        """;

    assertThat(IdlParser.parse("t.idl", source))
        .extracting(Definition::javaName)
        .containsExactly("a.b.A", "own.B", "c.C");
  }

  @Test
  void docCommentsBelongToWhatFollows() {
    Container owner =
        container("/**\n * One.\n * Two.\n */ dictionary A { /** X. */ [B] long x; long y; };");

    assertThat(owner.doc()).isEqualTo("One.\nTwo.");
    assertThat(owner.members()).extracting(Member::doc).containsExactly("X.", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {}                         | 1:15: expected ";" but found the end of the file
          interface A {~  attribute long; };     | 2:17: expected the attribute's name but found ";"
          interface A { long (); };              | 1:20: expected the operation's name but found "("
          interface mixin A { constructor(); };  | 1:21: a mixin cannot have this member
          enum A { };                            | 1:10: expected a string but found "}"
          enum A { "a };                         | 1:10: this string never ends
          /* open                                | 1:1: this comment never ends
          typedef any? A;                        | 1:9: any cannot be nullable
          typedef (long) A;                      | 1:14: expected "or" but found ")"
          typedef record<long, long> A;          | 1:16: a record's keys must be strings
          typedef sequence<long, long> A;        | 1:9: sequence takes 1 type parameter(s), not 2
          dictionary A { required long x = 1; }; | 1:32: expected ";" but found "="
          A implements B;                        | 1:3: expected "includes" but found "implements"
          """)
  void syntaxErrorsGiveTheirPlace(String source, String message) {
    assertThatThrownBy(() -> IdlParser.parse("t.idl", source.replace('~', '\n')))
        .isInstanceOf(IdlException.class)
        .hasMessage("t.idl:" + message);
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> IdlParser.parse("t.idl", "typedef " + "(".repeat(100_000)))
        .hasMessage("t.idl:1:74: nested more than 64 deep");
  }
}
