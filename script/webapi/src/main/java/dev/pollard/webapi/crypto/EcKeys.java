package dev.pollard.webapi.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The keys of ECDSA and ECDH. */
final class EcKeys implements KeyFamily {
  // The tags of DER.
  private static final int INTEGER = 0x02;
  private static final int BIT_STRING = 0x03;
  private static final int OCTET_STRING = 0x04;
  private static final int IDENTIFIER = 0x06;
  private static final int SEQUENCE = 0x30;
  private static final int PUBLIC_KEY_FIELD = 0xA1;

  private static final String EC_PUBLIC_KEY = "2a8648ce3d0201";

  @Override
  public Generator generator(Parameters parameters) {
    KeyAlgorithm kind = kindToImport(parameters);
    return () -> {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(kind.requireCurve().spec());
      return KeyFamily.pair(kind, generator.generateKeyPair());
    };
  }

  @Override
  public KeyAlgorithm kindToImport(Parameters parameters) {
    Curve curve = Curve.named(parameters.as(EcKeyParams.class).getNamedCurve());
    return new KeyAlgorithm(parameters.algorithm(), null, curve, 0);
  }

  @Override
  public KeyMaterial fromBytes(KeyAlgorithm kind, KeyFormat format, byte[] bytes)
      throws GeneralSecurityException {
    Curve curve = kind.requireCurve();
    if (format != KeyFormat.PKCS8) {
      byte[] point = format == KeyFormat.RAW ? bytes : pointIn(curve, bytes);
      return new KeyMaterial(kind, publicKey(curve, curve.decode(point)));
    }
    ECPrivateKey key =
        (ECPrivateKey) KeyFamily.decode(KeyFactory.getInstance("EC"), kind, format, bytes).key();
    if (!key.getParams().getCurve().equals(curve.spec().getCurve())) {
      throw CryptoErrors.badKeyData("the key is not for the curve " + curve);
    }
    return new KeyMaterial(kind, privateKey(curve, key.getS()));
  }

  @Override
  public KeyMaterial fromJwk(KeyAlgorithm kind, JsonWebKey jwk) throws GeneralSecurityException {
    Curve curve = kind.requireCurve();
    Jwk.expect("kty", jwk.getKty(), "EC");
    Jwk.expect("crv", jwk.getCrv(), curve.toString());
    if (kind.algorithm() == Algorithm.ECDSA) {
      Jwk.allow("alg", jwk.getAlg(), curve == Curve.P_521 ? "ES512" : "ES" + curve.bits);
    }
    int size = curve.size();
    ECPoint point =
        curve.decode(
            curve.encode(Jwk.decode("x", jwk.getX(), size), Jwk.decode("y", jwk.getY(), size)));
    if (jwk.getD() == null) {
      return new KeyMaterial(kind, publicKey(curve, point));
    }
    PrivateKey key = privateKey(curve, new BigInteger(1, Jwk.decode("d", jwk.getD(), size)));
    if (!belongTogether(key, publicKey(curve, point))) {
      throw CryptoErrors.badKeyData("the key's \"d\" does not belong to its \"x\" and \"y\"");
    }
    return new KeyMaterial(kind, key);
  }

  @Override
  public byte[] toBytes(KeyMaterial material, KeyFormat format) throws GeneralSecurityException {
    KeyFamily.checkHalf(material, format);
    Curve curve = material.kind().requireCurve();
    byte[] point = curve.encode(publicPoint(material));
    if (!(material.key() instanceof ECPrivateKey key)) {
      return format == KeyFormat.RAW ? point : spki(curve, point);
    }
    // Browsers include the public key, which the JDK's own encoding leaves out.
    byte[] privateKey =
        der(
            SEQUENCE,
            der(INTEGER, new byte[] {1}),
            der(OCTET_STRING, Bits.unsigned(key.getS(), curve.size())),
            der(PUBLIC_KEY_FIELD, bitString(point)));
    return der(
        SEQUENCE, der(INTEGER, new byte[1]), algorithmOf(curve), der(OCTET_STRING, privateKey));
  }

  @Override
  public Map<String, String> toJwk(KeyMaterial material) throws GeneralSecurityException {
    Curve curve = material.kind().requireCurve();
    ECPoint point = publicPoint(material);
    Map<String, String> jwk = new HashMap<>(Map.of("kty", "EC", "crv", curve.toString()));
    jwk.put("x", Jwk.encode(Bits.unsigned(point.getAffineX(), curve.size())));
    jwk.put("y", Jwk.encode(Bits.unsigned(point.getAffineY(), curve.size())));
    if (material.key() instanceof ECPrivateKey key) {
      jwk.put("d", Jwk.encode(Bits.unsigned(key.getS(), curve.size())));
    }
    return jwk;
  }

  private static PublicKey publicKey(Curve curve, ECPoint point) throws GeneralSecurityException {
    return KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(point, curve.spec()));
  }

  private static PrivateKey privateKey(Curve curve, BigInteger secret)
      throws GeneralSecurityException {
    if (secret.signum() <= 0 || secret.compareTo(curve.spec().getOrder()) >= 0) {
      throw CryptoErrors.badKeyData("the private key is out of range for " + curve);
    }
    return KeyFactory.getInstance("EC").generatePrivate(new ECPrivateKeySpec(secret, curve.spec()));
  }

  /**
   * The JDK has no call that gives a private key's public point. An agreement with the curve's
   * generator gives its x, and a signature shows which of the two points with that x it is.
   */
  private static ECPoint publicPoint(KeyMaterial material) throws GeneralSecurityException {
    if (material.key() instanceof ECPublicKey key) {
      return key.getW();
    }
    Curve curve = material.kind().requireCurve();
    PublicKey generator = publicKey(curve, curve.spec().getGenerator());
    BigInteger x = new BigInteger(1, Derivations.agree("ECDH", material.privateKey(), generator));
    ECPoint odd = curve.pointAt(x, true);
    return belongTogether(material.privateKey(), publicKey(curve, odd))
        ? odd
        : curve.pointAt(x, false);
  }

  private static boolean belongTogether(PrivateKey privateKey, PublicKey publicKey)
      throws GeneralSecurityException {
    Signature signature = Signature.getInstance("SHA256withECDSA");
    signature.initSign(privateKey);
    byte[] signed = signature.sign();
    signature.initVerify(publicKey);
    return signature.verify(signed);
  }

  /** The point at the end of an {@code spki}. The JDK's own reader refuses a compressed one. */
  private static byte[] pointIn(Curve curve, byte[] spki) {
    for (int length : List.of(1 + 2 * curve.size(), 1 + curve.size())) {
      byte[] point = Arrays.copyOfRange(spki, Math.max(0, spki.length - length), spki.length);
      if (Arrays.equals(spki(curve, point), spki)) {
        return point;
      }
    }
    throw CryptoErrors.badKeyData("the bytes are not the spki of a key on the curve " + curve);
  }

  private static byte[] spki(Curve curve, byte[] point) {
    return der(SEQUENCE, algorithmOf(curve), bitString(point));
  }

  private static byte[] algorithmOf(Curve curve) {
    HexFormat hex = HexFormat.of();
    return der(
        SEQUENCE,
        der(IDENTIFIER, hex.parseHex(EC_PUBLIC_KEY)),
        der(IDENTIFIER, hex.parseHex(curve.identifier)));
  }

  private static byte[] bitString(byte[] bytes) {
    return der(BIT_STRING, new byte[1], bytes);
  }

  /** Encodes a value of less than 256 bytes, as all those here are. */
  private static byte[] der(int tag, byte[]... parts) {
    byte[] content = Bits.concat(parts);
    byte length = (byte) content.length;
    byte[] head =
        content.length < 0x80
            ? new byte[] {(byte) tag, length}
            : new byte[] {(byte) tag, (byte) 0x81, length};
    return Bits.concat(head, content);
  }
}
