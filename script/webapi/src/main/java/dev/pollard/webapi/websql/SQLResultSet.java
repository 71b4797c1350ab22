package dev.pollard.webapi.websql;

import dev.pollard.storage.internal.sql.SqlResult;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;

/** What a statement gave. */
public final class SQLResultSet extends PlatformObject {
  private final SqlResult result;
  private final SQLResultSetRowList rows;

  SQLResultSet(SqlResult result) {
    this.result = result;
    rows = new SQLResultSetRowList(result.rows());
  }

  public long getInsertId() {
    Long id = result.insertId();
    if (id == null) {
      throw new DOMException(
          "insertId: the statement inserted no row", DOMException.INVALID_ACCESS_ERROR);
    }
    return id;
  }

  public int getRowsAffected() {
    return result.rowsAffected();
  }

  public SQLResultSetRowList getRows() {
    return rows;
  }
}
