package dev.pollard.webapi.websql;

import dev.pollard.storage.internal.sql.SqlFailure;
import dev.pollard.webidl.internal.PlatformObject;

/** Why a statement or a transaction failed. */
public final class SQLError extends PlatformObject {
  private final SqlFailure failure;

  SQLError(SqlFailure failure) {
    this.failure = failure;
  }

  public int getCode() {
    return failure.kind().code();
  }

  public String getMessage() {
    return String.valueOf(failure.getMessage());
  }
}
