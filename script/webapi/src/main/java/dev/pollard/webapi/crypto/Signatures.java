package dev.pollard.webapi.crypto;

import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.SignatureException;
import java.security.interfaces.RSAKey;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import org.jspecify.annotations.Nullable;

/** One of the algorithms that sign, with its parameters. */
final class Signatures {
  private final Algorithm algorithm;

  /** ECDSA takes its hash with each call. The keys of the others have their own. */
  private final @Nullable Hash ecdsaHash;

  private final int saltLength;

  Signatures(Parameters parameters) {
    algorithm = parameters.algorithm();
    if (!algorithm.usages().contains(KeyUsage.SIGN)) {
      throw parameters.cannot("sign");
    }
    ecdsaHash = algorithm == Algorithm.ECDSA ? parameters.hash() : null;
    saltLength =
        algorithm == Algorithm.RSA_PSS ? parameters.as(RsaPssParams.class).getSaltLength() : 0;
  }

  byte[] sign(KeyMaterial key, byte[] data) throws GeneralSecurityException {
    if (algorithm == Algorithm.HMAC) {
      return key.kind().requireHash().newHmac(key.secret()).doFinal(data);
    } else if (!saltFits(key)) {
      throw CryptoErrors.failed("the salt is longer than the key");
    }
    Signature signature = signatureFor(key);
    signature.initSign(key.privateKey());
    signature.update(data);
    return signature.sign();
  }

  boolean verify(KeyMaterial key, byte[] signed, byte[] data) throws GeneralSecurityException {
    if (algorithm == Algorithm.HMAC) {
      return MessageDigest.isEqual(sign(key, data), signed);
    } else if (signed.length != lengthOfSignature(key) || !saltFits(key)) {
      return false;
    }
    Signature signature = signatureFor(key);
    try {
      signature.initVerify(key.publicKey());
      signature.update(data);
      return signature.verify(signed);
    } catch (InvalidKeyException | SignatureException malformed) {
      return false;
    }
  }

  /** Checked here because the JDK's own check overflows for the largest lengths. */
  private boolean saltFits(KeyMaterial key) {
    return saltLength >= 0 && saltLength < lengthOfSignature(key);
  }

  /** The JDK accepts some signatures of the wrong length. */
  private int lengthOfSignature(KeyMaterial key) {
    if (key.key() instanceof RSAKey rsa) {
      return Bits.bytesFor(rsa.getModulus().bitLength());
    }
    return algorithm == Algorithm.ECDSA ? 2 * key.kind().requireCurve().size() : 64;
  }

  private Signature signatureFor(KeyMaterial key) throws GeneralSecurityException {
    if (algorithm == Algorithm.ED25519) {
      return Signature.getInstance("Ed25519");
    } else if (ecdsaHash != null) {
      return Signature.getInstance("SHA" + ecdsaHash.number + "withECDSAinP1363Format");
    } else if (algorithm == Algorithm.RSA_PKCS1) {
      return Signature.getInstance("SHA" + key.kind().requireHash().number + "withRSA");
    }
    String hash = key.kind().requireHash().toString();
    Signature signature = Signature.getInstance("RSASSA-PSS");
    signature.setParameter(
        new PSSParameterSpec(
            hash,
            "MGF1",
            new MGF1ParameterSpec(hash),
            saltLength,
            PSSParameterSpec.TRAILER_FIELD_BC));
    return signature;
  }
}
