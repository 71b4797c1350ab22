package dev.pollard.webapi.crypto;

import dev.pollard.webidl.DOMException;

/** The errors that the standard gives its operations. */
final class CryptoErrors {
  private CryptoErrors() {}

  static DOMException notSupported(String cause) {
    return new DOMException(cause, DOMException.NOT_SUPPORTED_ERROR);
  }

  /** The key may not be used in that way. */
  static DOMException wrongKey(String cause) {
    return new DOMException(cause, DOMException.INVALID_ACCESS_ERROR);
  }

  static DOMException wrongUsages(String cause) {
    return new DOMException(cause, DOMException.SYNTAX_ERROR);
  }

  /** What is being imported is not such a key. */
  static DOMException badKeyData(String cause) {
    return new DOMException(cause, DOMException.DATA_ERROR);
  }

  static DOMException failed(String cause) {
    return new DOMException(cause, DOMException.OPERATION_ERROR);
  }

  static DOMException noSuchFormat(Algorithm algorithm, KeyFormat format) {
    return notSupported("a key for " + algorithm + " has no format \"" + format.getValue() + "\"");
  }
}
