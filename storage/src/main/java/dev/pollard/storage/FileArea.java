package dev.pollard.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One origin's items, in a store's file. Values are never cached, so every call sees what other
 * processes have written. The order of the keys is, for as long as the origin's revision stands.
 */
final class FileArea implements Area {
  /** The origin's row. An origin without one has the id 0, which no row has. */
  private record Totals(long id, int length, long used, long revision) {}

  private final StoreFile file;
  private final String origin;
  private final Quota quota;
  private KeyOrder order = new KeyOrder();
  private long orderRevision = -1;

  FileArea(StoreFile file, String origin, Quota quota) {
    this.file = file;
    this.origin = origin;
    this.quota = quota;
  }

  static List<String> origins(StoreFile file) {
    String sql = "SELECT origin FROM origins WHERE length > 0 ORDER BY origin";
    return file.read("getOrigins", () -> file.query(sql, row -> row.getString(1)));
  }

  @Override
  public int size() {
    return file.read("length", () -> totals().length());
  }

  @Override
  public synchronized @Nullable String key(int index) {
    return file.read("key", this::currentOrder).get(index);
  }

  @Override
  public synchronized List<String> keys() {
    return file.read("keys", this::currentOrder).toList();
  }

  @Override
  public Map<String, String> items() {
    Map<String, String> items = new LinkedHashMap<>();
    file.read("copy", () -> allItems(totals()))
        .forEach(item -> items.put(item.key(), item.value()));
    return items;
  }

  @Override
  public @Nullable String get(String key) {
    return file.read("getItem", () -> find(totals(), key)).orElse(null);
  }

  @Override
  public synchronized @Nullable String put(String key, String value) {
    Change change = file.write("setItem", () -> writeItem(key, value));
    if (change.oldValue() == null) {
      followOwnChange(change, () -> order.add(key));
    }
    return change.oldValue();
  }

  @Override
  public synchronized @Nullable String remove(String key) {
    Change change = file.write("removeItem", () -> deleteItem(key));
    if (change.oldValue() != null) {
      followOwnChange(change, () -> order.remove(key));
    }
    return change.oldValue();
  }

  @Override
  public boolean clear() {
    return file.write("clear", this::deleteAll);
  }

  /** What a committed write found in the file. */
  private record Change(long oldRevision, @Nullable String oldValue) {}

  private void followOwnChange(Change change, Runnable repair) {
    if (orderRevision == change.oldRevision()) {
      repair.run();
      orderRevision++;
    }
  }

  private Change writeItem(String key, String value) throws SQLException {
    file.update("INSERT OR IGNORE INTO origins VALUES (NULL, ?, 0, 0, 0)", origin);
    Totals totals = totals();
    String old = find(totals, key).orElse(null);
    if (!value.equals(old)) {
      long used = quota.useAfter(totals.used(), key, old, value);
      byte[] keyBytes = ItemCodec.encode(key);
      byte[] valueBytes = ItemCodec.encode(value);
      file.update(
          """
          INSERT INTO items VALUES (NULL, ?, ?, ?, ?) ON CONFLICT (origin_id, key)
          DO UPDATE SET checksum = excluded.checksum, value = excluded.value\
          """,
          totals.id(),
          keyBytes,
          ItemCodec.checksum(keyBytes, valueBytes),
          valueBytes);
      saveTotals(totals, totals.length() + (old == null ? 1 : 0), used);
    }
    return new Change(totals.revision(), old);
  }

  private Change deleteItem(String key) throws SQLException {
    Totals totals = totals();
    String old = find(totals, key).orElse(null);
    if (old != null) {
      file.update(
          "DELETE FROM items WHERE origin_id = ? AND key = ?", totals.id(), ItemCodec.encode(key));
      saveTotals(totals, totals.length() - 1, totals.used() - Quota.sizeOf(key, old));
    }
    return new Change(totals.revision(), old);
  }

  private boolean deleteAll() throws SQLException {
    Totals totals = totals();
    file.update("DELETE FROM items WHERE origin_id = ?", totals.id());
    saveTotals(totals, 0, 0);
    return totals.length() > 0;
  }

  private Totals totals() throws SQLException {
    List<Totals> rows =
        file.query(
            "SELECT id, length, used, revision FROM origins WHERE origin = ?",
            row -> new Totals(row.getLong(1), row.getInt(2), row.getLong(3), row.getLong(4)),
            origin);
    return rows.isEmpty() ? new Totals(0, 0, 0, 0) : rows.get(0);
  }

  private void saveTotals(Totals before, int length, long used) throws SQLException {
    long revision = before.revision() + (length == before.length() ? 0 : 1);
    file.update(
        "UPDATE origins SET length = ?, used = ?, revision = ? WHERE id = ?",
        length,
        used,
        revision,
        before.id());
  }

  private KeyOrder currentOrder() throws SQLException {
    Totals totals = totals();
    if (totals.revision() != orderRevision) {
      KeyOrder current = new KeyOrder();
      allItems(totals).forEach(item -> current.add(item.key()));
      order = current;
      orderRevision = totals.revision();
    }
    return order;
  }

  private record Item(String key, String value) {}

  private Optional<String> find(Totals totals, String key) throws SQLException {
    String sql = "SELECT key, value, checksum FROM items WHERE origin_id = ? AND key = ?";
    List<Item> found = file.query(sql, this::readItem, totals.id(), ItemCodec.encode(key));
    return found.stream().findFirst().map(Item::value);
  }

  private List<Item> allItems(Totals totals) throws SQLException {
    String sql = "SELECT key, value, checksum FROM items WHERE origin_id = ? ORDER BY id";
    return file.query(sql, this::readItem, totals.id());
  }

  private Item readItem(ResultSet row) throws SQLException {
    byte[] key = row.getBytes(1);
    byte[] value = row.getBytes(2);
    if (key == null || value == null || ItemCodec.checksum(key, value) != row.getLong(3)) {
      throw FileFaults.damage("an item of " + origin + " does not match its checksum");
    }
    return new Item(ItemCodec.decode(key), ItemCodec.decode(value));
  }
}
