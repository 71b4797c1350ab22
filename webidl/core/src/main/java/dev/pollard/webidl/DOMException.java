package dev.pollard.webidl;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The error of a web API. Its {@linkplain #getName() name} tells the kind, as in a browser.
 *
 * <pre>{@code
 * try {
 *   child.appendChild(parent);
 * } catch (DOMException e) {
 *   e.getName();  // DOMException.HIERARCHY_REQUEST_ERROR, which is "HierarchyRequestError"
 * }
 * }</pre>
 *
 * <p>Where a browser throws a {@code TypeError}, Pollard throws {@link IllegalArgumentException}.
 *
 * @see <a href="https://webidl.spec.whatwg.org/#idl-DOMException">Web IDL</a>
 */
public class DOMException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An index or offset is out of range. */
  public static final String INDEX_SIZE_ERROR = "IndexSizeError";

  /** The change would give a tree that is not allowed. */
  public static final String HIERARCHY_REQUEST_ERROR = "HierarchyRequestError";

  /** An object belongs to another tree. */
  public static final String WRONG_DOCUMENT_ERROR = "WrongDocumentError";

  /** A name or token holds a character that it may not. */
  public static final String INVALID_CHARACTER_ERROR = "InvalidCharacterError";

  /** The object is read-only. */
  public static final String NO_MODIFICATION_ALLOWED_ERROR = "NoModificationAllowedError";

  /** Something is not where the call says it is. */
  public static final String NOT_FOUND_ERROR = "NotFoundError";

  /** The object cannot do this. */
  public static final String NOT_SUPPORTED_ERROR = "NotSupportedError";

  /** The attribute belongs to another element. */
  public static final String IN_USE_ATTRIBUTE_ERROR = "InUseAttributeError";

  /** The object cannot do this now. */
  public static final String INVALID_STATE_ERROR = "InvalidStateError";

  /** A string does not parse. */
  public static final String SYNTAX_ERROR = "SyntaxError";

  /** The object cannot be changed in this way. */
  public static final String INVALID_MODIFICATION_ERROR = "InvalidModificationError";

  /** A prefix and a namespace do not go together. */
  public static final String NAMESPACE_ERROR = "NamespaceError";

  /** The object does not take this operation or argument. */
  public static final String INVALID_ACCESS_ERROR = "InvalidAccessError";

  /** An object is of the wrong type. */
  public static final String TYPE_MISMATCH_ERROR = "TypeMismatchError";

  /** The caller's origin may not do this. */
  public static final String SECURITY_ERROR = "SecurityError";

  /** A request failed. */
  public static final String NETWORK_ERROR = "NetworkError";

  /** The operation was called off. */
  public static final String ABORT_ERROR = "AbortError";

  /** Two URLs differ that must not. */
  public static final String URL_MISMATCH_ERROR = "URLMismatchError";

  /** There is no room left; see {@link QuotaExceededError}. */
  public static final String QUOTA_EXCEEDED_ERROR = "QuotaExceededError";

  /** The operation took too long. */
  public static final String TIMEOUT_ERROR = "TimeoutError";

  /** The operation does not work on this kind of node. */
  public static final String INVALID_NODE_TYPE_ERROR = "InvalidNodeTypeError";

  /** A value cannot be copied. */
  public static final String DATA_CLONE_ERROR = "DataCloneError";

  /** Encoding or decoding failed. */
  public static final String ENCODING_ERROR = "EncodingError";

  /** Reading failed. */
  public static final String NOT_READABLE_ERROR = "NotReadableError";

  /** The operation failed for a passing reason outside the caller's control. */
  public static final String UNKNOWN_ERROR = "UnknownError";

  /** A change in a transaction broke a constraint. */
  public static final String CONSTRAINT_ERROR = "ConstraintError";

  /** The data given is not enough or not right. */
  public static final String DATA_ERROR = "DataError";

  /** The transaction is over or has not begun. */
  public static final String TRANSACTION_INACTIVE_ERROR = "TransactionInactiveError";

  /** A read-only transaction tried to write. */
  public static final String READ_ONLY_ERROR = "ReadOnlyError";

  /** A database has another version than the one asked for. */
  public static final String VERSION_ERROR = "VersionError";

  /** The operation failed for a reason of its own. */
  public static final String OPERATION_ERROR = "OperationError";

  /** The operation is not permitted here. */
  public static final String NOT_ALLOWED_ERROR = "NotAllowedError";

  private static final Map<String, Integer> LEGACY_CODES =
      Map.ofEntries(
          Map.entry(INDEX_SIZE_ERROR, 1),
          Map.entry(HIERARCHY_REQUEST_ERROR, 3),
          Map.entry(WRONG_DOCUMENT_ERROR, 4),
          Map.entry(INVALID_CHARACTER_ERROR, 5),
          Map.entry(NO_MODIFICATION_ALLOWED_ERROR, 7),
          Map.entry(NOT_FOUND_ERROR, 8),
          Map.entry(NOT_SUPPORTED_ERROR, 9),
          Map.entry(IN_USE_ATTRIBUTE_ERROR, 10),
          Map.entry(INVALID_STATE_ERROR, 11),
          Map.entry(SYNTAX_ERROR, 12),
          Map.entry(INVALID_MODIFICATION_ERROR, 13),
          Map.entry(NAMESPACE_ERROR, 14),
          Map.entry(INVALID_ACCESS_ERROR, 15),
          Map.entry(TYPE_MISMATCH_ERROR, 17),
          Map.entry(SECURITY_ERROR, 18),
          Map.entry(NETWORK_ERROR, 19),
          Map.entry(ABORT_ERROR, 20),
          Map.entry(URL_MISMATCH_ERROR, 21),
          Map.entry(QUOTA_EXCEEDED_ERROR, 22),
          Map.entry(TIMEOUT_ERROR, 23),
          Map.entry(INVALID_NODE_TYPE_ERROR, 24),
          Map.entry(DATA_CLONE_ERROR, 25));

  private final String name;

  /** Makes an exception. The name is usually one of this class's constants, but may be any. */
  public DOMException(String message, String name) {
    this(message, name, null);
  }

  /** Makes an exception that another one caused. */
  public DOMException(String message, String name, @Nullable Throwable cause) {
    super(Objects.requireNonNull(message, "message"), cause);
    this.name = Objects.requireNonNull(name, "name");
  }

  /** The kind of error, such as {@code "NotFoundError"}. */
  public final String getName() {
    return name;
  }

  /** The number that older code compares with, or 0 for a name that never had one. */
  public final int getCode() {
    return LEGACY_CODES.getOrDefault(name, 0);
  }

  @Override
  public final String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  /** The name and the message, as a browser's console shows them. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // The name, not the class, tells the kind.
  public String toString() {
    return getMessage().isEmpty() ? name : name + ": " + getMessage();
  }
}
