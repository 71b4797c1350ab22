package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected bytes come from the standards' examples and from Node's implementation. */
class SubtleCryptoTest {
  private static final String HELPERS =
      """
      const {subtle} = crypto, k = bytes('000102030405060708090a0b0c0d0e0f'), tea = utf8('tea');
      const secret = (algorithm, usages, raw = k) => subtle.importKey('raw', raw, algorithm, false, usages);
      const rsa = (name, modulusLength = 1024) => ({name, modulusLength, hash: 'SHA-256', publicExponent: bytes('010001')});
      """;

  private static String run(String body) {
    return AsyncScript.run(HELPERS + body);
  }

  @Test
  void digestIsAnArrayBuffer() {
    assertThat(
            run(
                "return subtle.digest('SHA-256', new Uint8Array(1)).then(b => new Uint8Array(b)[0])"))
        .isEqualTo("110");
    assertThat(run("return hex(await subtle.digest({name: 'sha-1'}, utf8('abc')))"))
        .isEqualTo("a9993e364706816aba3e25717850c26c9cd0d89d");
  }

  @Test
  void onlyASecureContextHasIt() {
    try (Window window = Window.fromHtml("", "http://example.test/", Pages.options().build())) {
      assertThat(Pages.outcome(window, "[typeof crypto.subtle, typeof CryptoKey]"))
          .isEqualTo("undefined,undefined");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: 'AES-CBC', iv: k} | bf68d57510476e25d7e9e3c20f2c0344cca798567debb7d18a672858b9859777
          {name: 'AES-CTR', counter: bytes('ff'.repeat(16)), length: 4} | 68337012ac6bed400fa482f66870dc618ae0491df27cef
          {name: 'AES-GCM', iv: k, additionalData: k, tagLength: 32} | fedffcbefbeea6a09acb3701e25fcf8d2184d283bd3cac82c98650
          {name: 'AES-GCM', iv: k} | fedffcbefbeea6a09acb3701e25fcf8d2184d283bd3cacb35b0a32b67fb1856bef3923947ebbb7
          """)
  void aesEncryptsAndDecrypts(String algorithm, String expected) {
    String script =
        """
        const key = await secret(algorithm, ['encrypt', 'decrypt']);
        const sealed = await subtle.encrypt(algorithm, key, utf8('Two blocks of green tea'));
        return [hex(sealed), new TextDecoder().decode(await subtle.decrypt(algorithm, key, sealed))];""";
    assertThat(run("const algorithm = " + algorithm + ";" + script))
        .isEqualTo(expected + ",Two blocks of green tea");
  }

  @Test
  void gcmRefusesAnyChangedByte() {
    String script =
        """
        const algorithm = {name: 'AES-GCM', iv: k}, key = await secret(algorithm, ['encrypt', 'decrypt']);
        const sealed = new Uint8Array(await subtle.encrypt(algorithm, key, tea));
        for (let i = 0; i < sealed.length; i++)
          log.push(await failure(subtle.decrypt(algorithm, key, sealed.with(i, sealed[i] ^ 1))));
        return [...new Set(log), log.length];""";
    assertThat(run(script)).isEqualTo("OperationError,19");
  }

  @Test
  void bitsAreDerivedEvenFromAnEmptyKey() {
    String script =
        """
        for (const algorithm of [{name: 'HKDF', hash: 'SHA-1', salt: bytes(''), info: k},
            {name: 'PBKDF2', hash: 'SHA-1', salt: k, iterations: 3}])
          log.push(hex(await subtle.deriveBits(algorithm, await secret(algorithm, ['deriveBits'], bytes('')), 192)));
        return log.join(' ');""";
    assertThat(run(script))
        .isEqualTo(
            "901433e3c1994d9f6ad597ca45e51a83d0853f6949154857 bfcf135b6b298352c6423ed3403c0c4a064307885fa45301");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256'} | 308187020100301306072a8648ce3d020106082a8648ce3d030107046d306b0201010420e2ac9184438a64c4d275db6ca03e682b84ce28e3c6ac6f376f2b3ed6b837aaf9a144034200040df366d10182dbd19a457361df0b2a596bbb9c51f2d32825013c992bc942ef6025817f4c386dfd976b1abfe14fd77fe2b2191016d1a01735fd0ba5a921f804c1 | 5801c42c886a95e19be2314fe59487e58edccfdd4f5df5475bd42b5eb978d0d7b557a5c2f4639c1a0a8493338318daf037c365b4524f97200a8f755403b3d7b7
          {name: 'Ed25519'} | 302e020100300506032b657004220420d6fe8574507741bf3fe4f73ef36d9aba69654eaa6000d7aecd81106f9884eea2 | da78b8b5c17f7cf0b8823543b1283bca47a9b251d14e72ae6155d944106fe0def7269ebce8938dc141e818e49741238fdfa4b0ef95f0e7d9712c424175771403
          """)
  void privateKeyKnowsItsPublicKey(String algorithm, String pkcs8, String signature) {
    String script =
        """
        const own = await subtle.importKey('pkcs8', bytes(pkcs8), algorithm, true, ['sign']);
        const {d, key_ops, ...jwk} = await subtle.exportKey('jwk', own);
        const other = await subtle.importKey('jwk', jwk, algorithm, true, ['verify']);
        return [hex(await subtle.exportKey('pkcs8', own)), await subtle.verify(algorithm, other, bytes(signature), tea)];""";
    assertThat(
            run(
                "const algorithm = %s, pkcs8 = '%s', signature = '%s';"
                        .formatted(algorithm, pkcs8, signature)
                    + script))
        .isEqualTo(pkcs8 + ",true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rsa('RSASSA-PKCS1-v1_5')",
        "{...rsa('RSA-PSS'), saltLength: 32}",
        "{name: 'ECDSA', namedCurve: 'P-521', hash: 'SHA-512'}",
        "{name: 'Ed25519'}"
      })
  void pairSignsAfterCloningAndExporting(String algorithm) {
    String script =
        """
        const pair = structuredClone(await subtle.generateKey(algorithm, true, ['sign', 'verify']));
        const copy = async (format, key) =>
            subtle.importKey(format, await subtle.exportKey(format, key), algorithm, false, key.usages);
        const signature = await subtle.sign(algorithm, await copy('jwk', pair.privateKey), tea);
        const key = await copy('spki', pair.publicKey);
        return Promise.all([[signature, tea], [signature, k], [k, tea]].map(a => subtle.verify(algorithm, key, ...a)));""";
    assertThat(run("const algorithm = " + algorithm + ";" + script)).isEqualTo("true,false,false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{name: 'ECDH', namedCurve: 'P-384'}", "{name: 'X25519'}"})
  void bothSidesAgreeOnAKeyThatWrapsAnother(String algorithm) {
    String script =
        """
        const [a, b] = await Promise.all([0, 1].map(() => subtle.generateKey(algorithm, true, ['deriveKey'])));
        const shared = async (own, other) => subtle.deriveKey({name: algorithm.name, public: other.publicKey},
            await subtle.importKey('jwk', await subtle.exportKey('jwk', own.privateKey), algorithm, false, ['deriveKey']),
            {name: 'AES-KW', length: 256}, false, ['wrapKey', 'unwrapKey']);
        const hmac = {name: 'HMAC', hash: 'SHA-256'};
        const key = await subtle.importKey('raw', utf8('Jefe'), hmac, true, ['sign']);
        const wrapped = await subtle.wrapKey('jwk', key, await shared(a, b), 'AES-KW');
        const copy = await subtle.unwrapKey('jwk', wrapped, await shared(b, a), 'AES-KW', hmac, false, ['sign']);
        return hex(await subtle.sign('HMAC', copy, utf8('what do ya want for nothing?')));""";
    assertThat(run("const algorithm = " + algorithm + ";" + script))
        .isEqualTo("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
  }

  @Test
  void oaepNeedsItsLabel() {
    String script =
        """
        const pair = await subtle.generateKey(rsa('RSA-OAEP'), false, ['encrypt', 'decrypt']);
        const algorithm = {name: 'RSA-OAEP', label: k}, sealed = await subtle.encrypt(algorithm, pair.publicKey, tea);
        return [hex(await subtle.decrypt(algorithm, pair.privateKey, sealed)),
            await failure(subtle.decrypt('RSA-OAEP', pair.privateKey, sealed))];""";
    assertThat(run(script)).isEqualTo("746561,OperationError");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          subtle.digest('MD5', k) | NotSupportedError: digest: "MD5" is not SHA-1, SHA-256, SHA-384 or SHA-512
          secret('AES-GCM', ['sign']) | SyntaxError: importKey: such a key cannot have the usage "sign"
          secret('AES-GCM', ['encrypt'], tea) | DataError: importKey: 3 bytes are the wrong length for this AES-GCM key
          subtle.exportKey('raw', structuredClone(await secret('AES-KW', ['wrapKey']))) | InvalidAccessError: exportKey: the key is not extractable
          secret({name: 'ECDH', namedCurve: 'P-256'}, [], bytes('04'.repeat(65))) | DataError: importKey: the point is not on the curve P-256
          """)
  void errorNamesItsCause(String call, String message) {
    assertThat(run("return (" + call + ").catch(String)")).isEqualTo(message);
  }

  @Test
  void damagedKeyIsImportedOrIsADataError() {
    String script =
        """
        let seed = 1;
        const random = n => (seed = seed * 48271 % 2147483647) % n;
        for (const algorithm of [rsa('RSA-PSS', 512), {name: 'ECDSA', namedCurve: 'P-256'}, 'Ed25519']) {
          const pair = await subtle.generateKey(algorithm, true, ['sign', 'verify']);
          for (const [format, key] of [['spki', pair.publicKey], ['pkcs8', pair.privateKey]]) {
            const good = new Uint8Array(await subtle.exportKey(format, key));
            for (let i = 0; i < 100; i++) {
              const bad = i % 4 ? good.with(random(40), random(256)) : good.slice(0, random(good.length));
              log.push(await failure(subtle.importKey(format, bad, algorithm, true, key.usages)));
            }
          }
        }
        return [...new Set(log)].sort();""";
    assertThat(run(script)).isEqualTo("DataError,fulfilled");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subtle.generateKey(rsa('RSA-PSS', 16384), false, ['sign'])",
        "subtle.deriveBits({name: 'PBKDF2', hash: 'SHA-1', salt: k, iterations: 4e9}, await secret('PBKDF2', ['deriveBits']), 8)"
      })
  void slowWorkStopsAtTheTimeLimit(String call) {
    // Loads the classes, which on a busy machine could itself take longer than the limit.
    assertThat(run("return (await secret('PBKDF2', ['deriveBits'])).type")).isEqualTo("secret");
    ScriptLimits limits = ScriptLimits.builder().maxTime(Duration.ofSeconds(1)).build();
    try (Window window =
        Window.fromHtml("", Pages.URL, Pages.options().scriptLimits(limits).build())) {
      AsyncScript.start(window, HELPERS + call);
      window.runUntilIdle();

      assertThat(window.getErrors()).singleElement().asString().contains("time limit");
    }
  }
}
