package dev.pollard.webapi.crypto;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a key is for.
 *
 * @param hash for HMAC and RSA
 * @param curve for ECDSA and ECDH
 * @param length the bits of a key for AES or HMAC, or 0
 */
record KeyAlgorithm(Algorithm algorithm, @Nullable Hash hash, @Nullable Curve curve, int length) {
  KeyAlgorithm(Algorithm algorithm) {
    this(algorithm, null, null, 0);
  }

  KeyAlgorithm withLength(int bits) {
    return new KeyAlgorithm(algorithm, hash, curve, bits);
  }

  Hash requireHash() {
    return Objects.requireNonNull(hash);
  }

  Curve requireCurve() {
    return Objects.requireNonNull(curve);
  }
}
