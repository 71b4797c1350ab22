package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the language that Pollard's patches of GraalJS touch. */
class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          [1.337, -65519, 65520, 2 ** -25, 1.5 * 2 ** -24, 2049, NaN].map(Math.f16round) gives 1.3369140625,-65504,Infinity,0,1.1920928955078125e-7,2048,NaN
          new Uint16Array(Float16Array.of(-0, 1, 2 ** -14, -Infinity).buffer) gives 32768,15360,1024,64512
          (a => a.every((v, i) => Object.is(v, Math.f16round(v))))(new Float16Array(Uint16Array.from({length: 65536}, (_, i) => i).buffer)) gives true
          [1, 2].map(n => eval('var m = n * 2; () => m')).map(f => f()) gives 2,4
          [(a => eval('a'))(1), ((b, a) => eval('a'))(2, 3)] gives 1,3
          frames[0].eval("Object.defineProperty(window, 'me', {get() { return this }}); var n = 1; [me === window, n + 1, typeof nothing]") gives true,2,undefined
          frames[0].eval('nothing') gives ReferenceError: nothing is not defined
          (a => { const seen = []; for (const x of a) seen.push(x, a.length < 4 && a.push(7)); return seen })([1, , null]) gives 1,4,,false,,false,7,false
          (i => { for (const x of i) break; const [y] = i; return [y, ...i, i.next().done] })([1, 2, 3].values()) gives 2,3,true
          (p => { const next = p.next; p.next = function () { const r = next.call(this); r.value *= 2; return r }; const [a] = [4]; for (var b of [5]); return [a, b] })(Object.getPrototypeOf([].values())) gives 8,10
          [...(function* () { for (const [k, v = 9] of [[1], [2, 3]]) yield k + v })()] gives 10,5
          [1, 2].map(() => (0, eval)('({})')).reduce((a, b) => a === b) gives false
          (() => { let a = 2147483647, b = -2147483648, c = '1', d = 1n; return [a++, a, --b, c++, c, ++d] })() gives 2147483647,2147483648,-2147483649,1,2,2
          (() => { early++; let early })() gives ReferenceError: early is not defined
          [0, -0, NaN, '', 0n, null, undefined, '0', [], 0.5, Symbol()].map(v => v ? 1 : 0).join('') gives 00000001111
          ((a, b) => (a || b)())() gives TypeError: (a || b) is not a function
          (p => { const o = Object.create(p), read = () => o.a, seen = [read()]; p.a = 'x'; seen.push(read()); o.a = 3; seen.push(read()); delete o.a; Object.setPrototypeOf(o, {a: 4}); seen.push(read()); Object.defineProperty(o, 'a', {get: () => 5}); return [...seen, read()] })({a: 1}) gives 1,x,3,4,5
          [{a: 1}, {b: 0, a: 2.5}, {c: 0, a: 'x'}, Object.create({a: 4}), Object.create(new Proxy({}, {get: () => 5})), {}, 'a', {d: 0, a: 8}].map(o => o.a) gives 1,2.5,x,4,5,,,8
          (make => [make() === make(), make().source, make().flags, make().test('A'), new RegExp(make()).test('b'), 'aA'.replace(make(), '-')])(() => /a/gi) gives false,a,gi,true,false,--
          (function outer() { return (function inner() { return [inner.caller.name, inner.arguments[0]] })(7) })() gives outer,7
          (Base => [new (class extends Base { b = 2; read() { return [super.a, this.c] } })().read()])(class { get a() { return this.b } set c(v) {} }) gives 2,
          (seen => (addEventListener('a', function (e) { seen.push(this, e.type) }.bind(1)), dispatchEvent(new Event('a')), seen))([]) gives 1,a
          """)
  void valueIsTheStandardOne(String code, String expected) {
    try (Window window = Pages.open("<iframe></iframe>")) {
      assertThat(Pages.outcome(window, code)).isEqualTo(expected);
    }
  }
}
