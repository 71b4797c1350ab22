package dev.pollard.webapi.websql;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that a statement gave. */
public final class SQLResultSetRowList extends PlatformObject {
  private final List<Map<String, @Nullable Object>> rows;

  SQLResultSetRowList(List<Map<String, @Nullable Object>> rows) {
    this.rows = rows;
  }

  public int getLength() {
    return rows.size();
  }

  public Map<String, @Nullable Object> item(int index) {
    if (index < 0 || index >= rows.size()) {
      throw new DOMException(
          "item: index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + rows.size()
              + " rows",
          DOMException.INDEX_SIZE_ERROR);
    }
    return rows.get(index);
  }
}
