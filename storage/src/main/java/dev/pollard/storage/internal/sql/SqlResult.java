package dev.pollard.storage.internal.sql;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a statement gave.
 *
 * @param insertId the id of the last row that it inserted, or null if it inserted none
 * @param rows each maps its columns, in order, to a String, a Double or null
 */
public record SqlResult(
    @Nullable Long insertId, int rowsAffected, List<Map<String, @Nullable Object>> rows) {}
