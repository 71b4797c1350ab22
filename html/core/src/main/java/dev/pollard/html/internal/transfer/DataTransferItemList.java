package dev.pollard.html.internal.transfer;

import dev.pollard.html.file.File;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The <a href="https://html.spec.whatwg.org/#drag-data-store-item-list">items</a> of a transfer.
 */
public final class DataTransferItemList extends PlatformObject {
  private final List<DataTransferItem> items = new ArrayList<>();
  private final Runnable onChange;

  DataTransferItemList(Runnable onChange) {
    this.onChange = onChange;
  }

  public int getLength() {
    return items.size();
  }

  public DataTransferItem item(int index) {
    return items.get(index);
  }

  public DataTransferItem add(String data, String type) {
    String lower = Ascii.toLower(type);
    if (stream().anyMatch(item -> item.text() != null && item.getType().equals(lower))) {
      throw new DOMException(
          "add: there is text of type " + lower + " already", DOMException.NOT_SUPPORTED_ERROR);
    }
    return add(new DataTransferItem(lower, data));
  }

  public DataTransferItem add(File file) {
    return add(new DataTransferItem(file.getType(), file));
  }

  private DataTransferItem add(DataTransferItem item) {
    items.add(item);
    onChange.run();
    return item;
  }

  public void remove(int index) {
    if (index >= 0 && index < items.size()) {
      removeIf(items.get(index)::equals);
    }
  }

  public void clear() {
    removeIf(item -> true);
  }

  void removeIf(Predicate<DataTransferItem> test) {
    if (items.removeIf(test)) {
      onChange.run();
    }
  }

  Stream<DataTransferItem> stream() {
    return items.stream();
  }
}
