package dev.pollard.script.clone;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.js.runtime.array.dyn.ZeroBasedIntArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.ToScript;
import dev.pollard.webidl.DOMException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerializerTest {
  private final Window window = Pages.open("");

  @AfterEach
  void close() {
    window.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          JSON.stringify(structuredClone({b: [1, , 'x'], a: {c: null}})) gives {"b":[1,null,"x"],"a":{"c":null}}
          (o => (o.me = o, (c => c.me === c && c !== o)(structuredClone(o))))({}) gives true
          structuredClone(new (class { n = 1 })()).constructor.name gives Object
          structuredClone([new Date(5), /a/gi, 10n, new String('s')]).map(v => v.valueOf()) gives 5,/a/gi,10,s
          [...structuredClone(new Map([[1, new Set('ab')]])).get(1)] gives a,b
          (c => [c, c.cause])(structuredClone(new RangeError('m', {cause: 7}))) gives RangeError: m,7
          structuredClone(new DOMException('m', 'AbortError')) gives AbortError: m
          (c => [c, c.byteOffset, c.buffer.byteLength])(structuredClone(new Uint16Array([1, 2, 3]).subarray(1))) gives 2,3,2,6
          (b => [structuredClone(b, {transfer: [b]}).byteLength, b.byteLength])(new ArrayBuffer(4)) gives 4,0
          (b => structuredClone({get b() { b[0] = 7; return b; }}, {transfer: [b.buffer]}).b)(new Uint8Array(1)) gives 7
          structuredClone(new File(['abc'], 'n.txt')).name gives n.txt
          (k => [...structuredClone(new Map([[k, {v: 2}], [3, k]]))].flat().map(JSON.stringify))({k: [1]}) gives {"k":[1]},{"v":2},3,{"k":[1]}
          (c => [c.length, c.x, 0 in c])(structuredClone(Object.assign(Array(3), {x: -0.5}))) gives 3,-0.5,false
          (c => [c.length, Object.keys(c)])(structuredClone(Object.assign([, 1, , ], {4e9: 2}))) gives 4000000001,1,4000000000
          (c => [c.length, Object.keys(c)])(structuredClone(Object.assign(Array(2e9), {0: 1, 1e9: 2}))) gives 2000000000,0,1000000000
          (e => (history.pushState(e, ''), [history.state === e, history.state]))(new DOMException('m')) gives false,Error: m
          escape(structuredClone(['é', '\\ud800x'])) gives %E9%2C%uD800x
          (c => [c.maxByteLength, c.byteLength, c.resize(9), c.byteLength])(structuredClone(new ArrayBuffer(2, {maxByteLength: 9}))) gives 9,2,,9
          (b => (c => c[0].buffer === c[1].buffer)(structuredClone([new Int8Array(b), new DataView(b)])))(new ArrayBuffer(2)) gives true
          structuredClone(new QuotaExceededError('m', {quota: 3})).quota gives 3
          structuredClone(new DOMMatrix([1, 2, 3, 4, 5, 6])) gives matrix(1, 2, 3, 4, 5, 6)
          (c => [c, c.bottom])(structuredClone(new DOMRectReadOnly(1, 2, 3, 4))) gives [object DOMRectReadOnly],6
          structuredClone(document.body) gives DataCloneError: [object HTMLBodyElement] cannot be cloned
          structuredClone([Symbol('s')]) gives DataCloneError: Symbol(s) cannot be cloned
          """)
  void cloneKeepsWhatTheStandardKeeps(String code, String expected) {
    assertThat(Pages.outcome(window, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '`',
      textBlock =
          """
          [undefined, null, false, true] is 01100805000105020205040305060400
          ({a: -1, 7: 0.5}) is 010f050e063fe0000000000000070261050100
          new Set(['€', 258n]) is 0112070120ac0804010200
          (m => m.set(m, Object(true)))(new Map) is 011109000a0400
          new Date(2) is 010b4000000000000000
          /a/g is 010c02610267
          new DataView(new ArrayBuffer(1)) is 010e10446174615669657700020d010200
          Object.assign(new URIError('m'), {stack: 0}) is 0113105552494572726f7207026d0100
          new Blob(['a'], {type: 'b'}) is 011408426c6f6202610262
          new File(['a'], 'n', {type: 'b', lastModified: 3}) is 01140846696c650261026e026206
          new DataTransfer().files is 01141046696c654c69737400
          new DOMException('m', 'n') is 011418444f4d457863657074696f6e026e026d00
          new ImageData(Uint8ClampedArray.of(1, 2, 3, 4), 1) is 011412496d61676544617461080102030402
          """)
  void storedFormatIsTheDocumentedOne(String code, String hex) {
    Realm realm = Page.of(window).realm();

    byte[] stored = realm.serializeForStorage(window.evaluate(code));

    assertThat(HexFormat.of().formatHex(stored)).isEqualTo(hex);
    assertThat(realm.serializeForStorage(realm.deserialize(stored))).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          new DOMPoint(1, 2, 3, 4) is DOMPoint is '' is 1 2 3 4
          new DOMPointReadOnly(1, 2, 3, 4) is DOMPointReadOnly is '' is 1 2 3 4
          new DOMRect(1, 2, 3, 4) is DOMRect is '' is 1 2 3 4
          new DOMRectReadOnly(1, 2, 3, 4) is DOMRectReadOnly is '' is 1 2 3 4
          new DOMQuad({x: 2}, {y: 3}) is DOMQuad is '' is 2 0 0 1 0 3 0 1 0 0 0 1 0 0 0 1
          new DOMMatrix([1, 2, 3, 4, 5, 6]) is DOMMatrix is 01 is 1 2 3 4 5 6
          new DOMMatrixReadOnly([...Array(16).keys()]) is DOMMatrixReadOnly is 00 is 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15
          new QuotaExceededError(0, {quota: 3}) is QuotaExceededError is 2451756f746145786365656465644572726f72023001 is 3 NaN
          """)
  void objectsMadeOfDoublesAreStoredAsDocumented(
      String code, String name, String otherFields, String doubles) {
    Realm realm = Page.of(window).realm();
    HexFormat hex = HexFormat.of();
    StringBuilder expected = new StringBuilder("0114");
    expected.append(hex.toHexDigits((byte) (2 * name.length())));
    expected.append(hex.formatHex(name.getBytes(StandardCharsets.ISO_8859_1))).append(otherFields);
    for (String number : doubles.split(" ", -1)) {
      expected.append(hex.toHexDigits(Double.doubleToLongBits(Double.parseDouble(number))));
    }

    byte[] stored = realm.serializeForStorage(window.evaluate(code));

    assertThat(hex.formatHex(stored)).isEqualTo(expected.toString());
    assertThat(realm.serializeForStorage(realm.deserialize(stored))).isEqualTo(stored);
  }

  @Test
  void storedBitmapHasItsAlphaFirst() {
    Realm realm = Page.of(window).realm();
    Object bitmap =
        window.await(
            window.evaluate(
                "createImageBitmap(new ImageData(Uint8ClampedArray.of(1, 2, 3, 255), 1))"));

    byte[] stored = realm.serializeForStorage(bitmap);

    assertThat(HexFormat.of().formatHex(stored))
        .isEqualTo("011416496d6167654269746d617008ff01020302");
    assertThat(realm.serializeForStorage(realm.deserialize(stored))).isEqualTo(stored);
  }

  @Test
  void clonedArrayIsStoredDensely() {
    Object clone = window.evaluate("structuredClone(Array.from({length: 5000}, (_, i) => i))");

    Object array = ToScript.value(BoundRealm.of(Page.of(window).host()), clone);

    assertThat(((JSArrayObject) array).getArrayType()).isInstanceOf(ZeroBasedIntArray.class);
  }

  @Test
  void damagedBytesGiveAValueOrADataCloneError() {
    Realm realm = Page.of(window).realm();
    byte[] stored =
        realm.serializeForStorage(
            window.evaluate(
                """
                [new Map([[{}, 1n]]), /a/g, new Uint16Array(2), new File(['a'], 'f'), Object('s'),
                 Object.assign(new TypeError('m'), {stack: ''}), new DOMException, new DOMPoint]
                """));
    Random random = new Random(1);
    Set<String> refusals = new HashSet<>();

    for (int i = 0; i < 3000; i++) {
      byte[] damaged = stored.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(i % 2 == 0 ? 24 : 256);
      try {
        realm.deserialize(damaged);
      } catch (DOMException e) {
        refusals.add(e.getName());
      }
    }

    assertThat(refusals).containsExactly("DataCloneError");
  }

  @Test
  void depthNeedsNoStack() {
    String script =
        """
        let list = null, length = 0;
        for (let i = 0; i < 50000; i++) list = {list};
        for (list = structuredClone(list); list; list = list.list) length++;
        length
        """;

    assertThat(window.evaluate(script)).isEqualTo(50_000.0);
  }
}
