package dev.pollard.storage.internal.sql;

import java.sql.SQLException;

/** A statement or a transaction failed. */
public final class SqlFailure extends Exception {
  private static final long serialVersionUID = 1L;

  /** The kinds of failure, with {@code SQLError}'s codes. */
  public enum Kind {
    UNKNOWN(0),
    DATABASE(1),
    VERSION(2),
    TOO_LARGE(3),
    QUOTA(4),
    SYNTAX(5),
    CONSTRAINT(6),
    TIMEOUT(7);

    private final int code;

    Kind(int code) {
      this.code = code;
    }

    public int code() {
      return code;
    }
  }

  private final Kind kind;

  public SqlFailure(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  SqlFailure(SQLException cause) {
    super(cause.getMessage(), cause);
    // https://sqlite.org/rescode.html
    this.kind =
        switch (cause.getErrorCode() & 0xff) {
          case 1, 8 -> Kind.SYNTAX; // ERROR, and READONLY for a write in a read transaction
          case 5, 9 -> Kind.TIMEOUT; // BUSY, INTERRUPT
          case 13 -> Kind.QUOTA; // FULL
          case 18 -> Kind.TOO_LARGE; // TOOBIG
          case 19 -> Kind.CONSTRAINT;
          default -> Kind.DATABASE;
        };
  }

  public Kind kind() {
    return kind;
  }
}
