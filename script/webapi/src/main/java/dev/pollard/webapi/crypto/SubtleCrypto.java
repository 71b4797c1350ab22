package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.ProviderException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://w3c.github.io/webcrypto/#subtlecrypto-interface">operations</a> on keys and
 * bytes.
 */
public final class SubtleCrypto extends PlatformObject {
  /** The part of an operation that runs in a task, once the parameters have been read. */
  private interface Work {
    Object run() throws GeneralSecurityException;
  }

  private final Environment environment;

  SubtleCrypto(Environment environment) {
    this.environment = environment;
  }

  public CompletableFuture<@Nullable Object> encrypt(
      @Nullable Object algorithm, CryptoKey key, byte[] data) {
    return start(
        "encrypt",
        algorithm,
        parameters -> {
          Ciphers.Scheme cipher = Ciphers.of(parameters);
          return () ->
              cipher.apply(Cipher.ENCRYPT_MODE, key.use(parameters, KeyUsage.ENCRYPT), data);
        });
  }

  public CompletableFuture<@Nullable Object> decrypt(
      @Nullable Object algorithm, CryptoKey key, byte[] data) {
    return start(
        "decrypt",
        algorithm,
        parameters -> {
          Ciphers.Scheme cipher = Ciphers.of(parameters);
          return () ->
              cipher.apply(Cipher.DECRYPT_MODE, key.use(parameters, KeyUsage.DECRYPT), data);
        });
  }

  public CompletableFuture<@Nullable Object> sign(
      @Nullable Object algorithm, CryptoKey key, byte[] data) {
    return start(
        "sign",
        algorithm,
        parameters -> {
          Signatures signatures = new Signatures(parameters);
          return () -> signatures.sign(key.use(parameters, KeyUsage.SIGN), data);
        });
  }

  public CompletableFuture<@Nullable Object> verify(
      @Nullable Object algorithm, CryptoKey key, byte[] signature, byte[] data) {
    return start(
        "verify",
        algorithm,
        parameters -> {
          Signatures signatures = new Signatures(parameters);
          return () -> signatures.verify(key.use(parameters, KeyUsage.VERIFY), signature, data);
        });
  }

  public CompletableFuture<@Nullable Object> digest(@Nullable Object algorithm, byte[] data) {
    return start(
        "digest",
        algorithm,
        parameters -> {
          Hash hash = parameters.asHash();
          return () -> MessageDigest.getInstance(hash.toString()).digest(data);
        });
  }

  public CompletableFuture<@Nullable Object> generateKey(
      @Nullable Object algorithm, boolean extractable, List<KeyUsage> usages) {
    return start(
        "generateKey",
        algorithm,
        parameters -> {
          KeyFamily.Generator generator = parameters.algorithm().family().generator(parameters);
          KeyImport.checkUsages(usages, parameters.algorithm().usages());
          return () -> keyOrPair(generator.generate(), extractable, usages);
        });
  }

  public CompletableFuture<@Nullable Object> deriveKey(
      @Nullable Object algorithm,
      CryptoKey base,
      @Nullable Object keyType,
      boolean extractable,
      List<KeyUsage> usages) {
    return start(
        "deriveKey",
        algorithm,
        parameters -> {
          Derivations.Scheme derivation = Derivations.of(parameters);
          Parameters wanted = new Parameters(environment.realm(), keyType);
          KeyImport result = new KeyImport(environment, wanted, extractable, usages);
          Supplier<@Nullable Integer> length = SecretKeys.lengthOf(wanted);
          return () ->
              result.read(
                  KeyFormat.RAW,
                  derivation.derive(base.use(parameters, KeyUsage.DERIVE_KEY), length.get()));
        });
  }

  public CompletableFuture<@Nullable Object> deriveBits(
      @Nullable Object algorithm, CryptoKey base, @Nullable Integer length) {
    return start(
        "deriveBits",
        algorithm,
        parameters -> {
          Derivations.Scheme derivation = Derivations.of(parameters);
          return () -> derivation.derive(base.use(parameters, KeyUsage.DERIVE_BITS), length);
        });
  }

  public CompletableFuture<@Nullable Object> importKey(
      KeyFormat format,
      Object data,
      @Nullable Object algorithm,
      boolean extractable,
      List<KeyUsage> usages) {
    return start(
        "importKey",
        algorithm,
        parameters -> {
          KeyImport result = new KeyImport(environment, parameters, extractable, usages);
          if ((format == KeyFormat.JWK) != (data instanceof JsonWebKey)) {
            String expected = format == KeyFormat.JWK ? "a JSON Web Key" : "a buffer";
            throw new IllegalArgumentException("importKey: the data must be " + expected);
          }
          return () -> result.read(format, data);
        });
  }

  public CompletableFuture<@Nullable Object> exportKey(KeyFormat format, CryptoKey key) {
    return queue("exportKey", () -> export(format, key));
  }

  public CompletableFuture<@Nullable Object> wrapKey(
      KeyFormat format, CryptoKey key, CryptoKey wrappingKey, @Nullable Object algorithm) {
    return start(
        "wrapKey",
        algorithm,
        parameters -> {
          Ciphers.Scheme cipher = Ciphers.forWrapping(parameters);
          return () -> {
            KeyMaterial wrapper = wrappingKey.use(parameters, KeyUsage.WRAP_KEY);
            Object exported = export(format, key);
            byte[] plain = exported instanceof byte[] bytes ? bytes : jsonOf(exported, wrapper);
            return cipher.apply(Cipher.ENCRYPT_MODE, wrapper, plain);
          };
        });
  }

  public CompletableFuture<@Nullable Object> unwrapKey(
      KeyFormat format,
      byte[] wrapped,
      CryptoKey unwrappingKey,
      @Nullable Object algorithm,
      @Nullable Object keyType,
      boolean extractable,
      List<KeyUsage> usages) {
    return start(
        "unwrapKey",
        algorithm,
        parameters -> {
          Ciphers.Scheme cipher = Ciphers.forWrapping(parameters);
          KeyImport result =
              new KeyImport(
                  environment, new Parameters(environment.realm(), keyType), extractable, usages);
          return () -> {
            KeyMaterial wrapper = unwrappingKey.use(parameters, KeyUsage.UNWRAP_KEY);
            byte[] plain = cipher.apply(Cipher.DECRYPT_MODE, wrapper, wrapped);
            return result.read(format, format == KeyFormat.JWK ? parseJwk(plain) : plain);
          };
        });
  }

  private Object keyOrPair(List<KeyMaterial> made, boolean extractable, List<KeyUsage> usages) {
    CryptoKey first = new CryptoKey(environment, made.get(0), extractable, usages);
    if (made.size() == 1) {
      return first;
    }
    CryptoKey publicKey = new CryptoKey(environment, made.get(1), true, usages);
    return new TreeMap<>(Map.of("privateKey", first, "publicKey", publicKey));
  }

  private static Object export(KeyFormat format, CryptoKey key) throws GeneralSecurityException {
    KeyFamily family = key.material.algorithm().family();
    if (!key.getExtractable()) {
      throw CryptoErrors.wrongKey("the key is not extractable");
    } else if (format != KeyFormat.JWK) {
      return family.toBytes(key.material, format);
    }
    Map<String, Object> jwk = new TreeMap<>(family.toJwk(key.material));
    jwk.put("ext", true);
    jwk.put("key_ops", key.getUsages());
    return jwk;
  }

  private byte[] jsonOf(Object jwk, KeyMaterial wrapper) {
    String json = Objects.requireNonNullElse(environment.realm().toJson(jwk), "");
    // AES-KW takes only whole blocks of 8 bytes.
    int padding = wrapper.algorithm() == Algorithm.AES_KW ? Math.floorMod(-json.length(), 8) : 0;
    return (json + " ".repeat(padding)).getBytes(StandardCharsets.UTF_8);
  }

  private JsonWebKey parseJwk(byte[] json) {
    Realm realm = environment.realm();
    try {
      return realm.toDictionary(
          realm.parseJson(new String(json, StandardCharsets.UTF_8)), JsonWebKey.class);
    } catch (ScriptException | IllegalArgumentException e) {
      throw CryptoErrors.badKeyData("the unwrapped bytes are no JSON Web Key");
    }
  }

  private CompletableFuture<@Nullable Object> start(
      String operation, @Nullable Object algorithm, Function<Parameters, Work> preparation) {
    try {
      return queue(operation, preparation.apply(new Parameters(environment.realm(), algorithm)));
    } catch (DOMException e) {
      throw named(operation, e);
    }
  }

  private CompletableFuture<@Nullable Object> queue(String operation, Work work) {
    CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    environment.queueTask(
        () -> environment.realm().runAsScript(() -> settle(operation, work, result)));
    return result;
  }

  private static void settle(
      String operation, Work work, CompletableFuture<@Nullable Object> result) {
    try {
      result.complete(work.run());
    } catch (DOMException e) {
      result.completeExceptionally(named(operation, e));
    } catch (GeneralSecurityException | ProviderException | IllegalArgumentException e) {
      result.completeExceptionally(CryptoErrors.failed(operation + ": " + e.getMessage()));
    } catch (ScriptException e) {
      result.completeExceptionally(e);
    }
  }

  private static DOMException named(String operation, DOMException error) {
    return new DOMException(operation + ": " + error.getMessage(), error.getName());
  }
}
