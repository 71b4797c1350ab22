package dev.pollard.webapi.crypto;

import dev.pollard.webidl.DOMException;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.EllipticCurve;
import java.util.Arrays;

/** The NIST curves, and the encodings of their points. */
enum Curve {
  P_256(256, "2a8648ce3d030107"),
  P_384(384, "2b81040022"),
  P_521(521, "2b81040023");

  private static final int UNCOMPRESSED = 4;
  private static final int EVEN_Y = 2;
  private static final int ODD_Y = 3;

  final int bits;

  /** The encoded object identifier, in hex digits. */
  final String identifier;

  Curve(int bits, String identifier) {
    this.bits = bits;
    this.identifier = identifier;
  }

  static Curve named(String name) {
    for (Curve curve : values()) {
      if (curve.toString().equals(name)) {
        return curve;
      }
    }
    throw CryptoErrors.notSupported("the curve \"" + name + "\" is not P-256, P-384 or P-521");
  }

  /** The bytes of a coordinate or of a private key. */
  int size() {
    return Bits.bytesFor(bits);
  }

  ECParameterSpec spec() throws GeneralSecurityException {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
    parameters.init(new ECGenParameterSpec("secp" + bits + "r1"));
    return parameters.getParameterSpec(ECParameterSpec.class);
  }

  byte[] encode(ECPoint point) {
    return encode(
        Bits.unsigned(point.getAffineX(), size()), Bits.unsigned(point.getAffineY(), size()));
  }

  byte[] encode(byte[] x, byte[] y) {
    return Bits.concat(new byte[] {UNCOMPRESSED}, x, y);
  }

  /** Reads a point, compressed or not, and checks that it is on the curve. */
  ECPoint decode(byte[] bytes) throws GeneralSecurityException {
    boolean compressed = bytes.length == 1 + size() && (bytes[0] == EVEN_Y || bytes[0] == ODD_Y);
    if (!compressed && (bytes.length != 1 + 2 * size() || bytes[0] != UNCOMPRESSED)) {
      throw CryptoErrors.badKeyData(bytes.length + " such bytes are no point of " + this);
    }
    boolean odd = ((compressed ? bytes[0] : bytes[bytes.length - 1]) & 1) == 1;
    ECPoint point = pointAt(new BigInteger(1, bytes, 1, size()), odd);
    if (!compressed && !Arrays.equals(encode(point), bytes)) {
      throw notOnCurve();
    }
    return point;
  }

  /** One of the two points that have this x. */
  ECPoint pointAt(BigInteger x, boolean oddY) throws GeneralSecurityException {
    EllipticCurve curve = spec().getCurve();
    BigInteger p = ((ECFieldFp) curve.getField()).getP();
    BigInteger square = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB()).mod(p);
    // Each of these primes is 3 modulo 4, so a square root is one power.
    BigInteger y = square.modPow(p.add(BigInteger.ONE).shiftRight(2), p);
    if (x.compareTo(p) >= 0 || !y.multiply(y).mod(p).equals(square)) {
      throw notOnCurve();
    }
    return new ECPoint(x, y.testBit(0) == oddY ? y : p.subtract(y));
  }

  private DOMException notOnCurve() {
    return CryptoErrors.badKeyData("the point is not on the curve " + this);
  }

  @Override
  public String toString() {
    return "P-" + bits;
  }
}
