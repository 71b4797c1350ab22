package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator's features, each run through bindings made from {@code sample.idl}. */
class GeneratedBindingsTest {
  private static Realm realm;

  @BeforeAll
  static void generate(@TempDir Path folder) throws Exception {
    try (InputStream idl = GeneratedBindingsTest.class.getResourceAsStream("fixture/sample.idl")) {
      assertThat(
              GeneratedBindings.compile(
                  new String(idl.readAllBytes(), StandardCharsets.UTF_8), folder))
          .isEmpty();
    }
    realm = GeneratedBindings.open(folder);
  }

  @AfterAll
  static void close() {
    realm.agent().close();
  }

  @Test
  void memberWithNoJavaBehindItDoesNotCompile(@TempDir Path folder) throws IOException {
    String idl =
        "// @package dev.pollard.script.fixture\n[Exposed=Window] interface Sample { undefined fly(); };";

    assertThat(GeneratedBindings.compile(idl, folder)).contains("SampleBinding.java", "self.fly()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          s.clamped(300) gives 255
          s.clamped(2.5) gives 2
          s.clamped(NaN) gives 0
          s.enforced(65535.9) gives 65535
          s.enforced(65536) gives TypeError: Sample.enforced: argument 1 is outside the range 0 to 65535
          s.wrapped(200) gives -56
          s.finite(1 / 0) gives TypeError: Sample.finite: argument 1 is not a finite number
          s.scalar('a\\ud800').charCodeAt(2) gives 65533
          s.keyword('blue') gives TypeError: Sample.keyword: argument 1 is "blue", which is not a Colour
          s.list(new Set([1, '2'])) gives [1, 2]
          s.list('12') gives TypeError: Sample.list: argument 1 is not a sequence
          s.table({b: 1, a: 0}) gives {b=true, a=false}
          s.count = -1, s.count gives 4294967295
          s.count = 'x', s.count gives 0
          s.label = null, s.label.length gives 0
          s.colour = 'blue', s.colour gives red
          s.colour = 'green', s.colour gives green
          s.map(text => ({toString: () => text + '!'})) gives none!
          s.map(() => { throw new URIError('mine') }) gives URIError: mine
          s.map({}) gives TypeError: Sample.map: argument 1 is not a function
          """)
  void valuesAreConvertedToTheDeclaredType(String code, String expected) {
    assertThat(outcome(code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          s.either(s) gives Sample
          s.either([3]) gives [3]
          s.either(true) gives true
          s.either(1) gives '1'
          s.either(undefined) gives null
          s.overloaded(s) gives Sample
          s.overloaded('7') gives 7
          s.overloaded(1, 2, 3) gives 1+2
          s.overloaded() gives TypeError: Sample.overloaded: needs 1 argument, but got 0
          s.perhaps(undefined) gives nothing
          s.perhaps(null, 'ignored') gives 0
          new Sample(undefined).label gives none
          s.join(1, null, 'c') gives 1|null|c
          [s.overloaded.length, s.perhaps.length, s.join.length, Sample.length] gives 1,0,0,0
          """)
  void argumentsPickTheOverload(String code, String expected) {
    assertThat(outcome(code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          [Sample.ANSWER, s.ANSWER, Sample.describe(), OldSample === Sample] gives 42,42,static,true
          String(s) + s.default gives nonenone
          s.twin === s.twin gives true
          s.twin = 'new', s.twin.label gives new
          s.replaceable = 5, Object.keys(s) + s.replaceable gives unforgeable,replaceable5
          delete s.unforgeable gives false
          Object.keys(Sample.prototype[Symbol.unscopables]) gives unscopable
          'hidden' in s gives false
          ['secure' in s, 'inWorker' in s] gives false,false
          (m => [m.set(1, '2.5').get('1'), m.size, [...m], m.delete(1), m.has(1)])(new Sample) gives 2,1,1,2,true,false
          Object.prototype.toString.call(s) gives [object Sample]
          new (class Mine extends Sample {})().constructor.name gives Mine
          Sample() gives TypeError: Sample: must be called with new
          new Window() gives TypeError: Window: illegal constructor
          Sample.prototype.label gives TypeError: Sample.label: illegal invocation on another kind of object
          s.join gives function join() { [native code] }
          s.later() instanceof Promise gives true
          window === globalThis && (function () { return this })() === window gives true
          Object.getOwnPropertyDescriptor(window, 'Sample').value === Sample gives true
          OldSample = 1, [OldSample, OldSample = Sample][0] gives 1
          """)
  void membersHaveTheShapeThatWebIdlGives(String code, String expected) {
    assertThat(outcome(code)).isEqualTo(expected);
  }

  @Test
  void futureBecomesPromiseAndBack() {
    Object promise =
        realm.evaluate(new SourceText("new Sample().later('a').then(v => v + 'b')", "test.js"));

    assertThat(realm.toFuture(promise)).isCompletedWithValue("ab");
  }

  private static Object outcome(String code) {
    String script =
        "{ const s = new Sample(); try { String((" + code + ")) } catch (e) { String(e) } }";
    return realm.evaluate(new SourceText(script, "test.js"));
  }
}
