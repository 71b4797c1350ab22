package dev.pollard.html.internal.transfer;

import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A <a href="https://html.spec.whatwg.org/#the-datatransfer-interface">store of texts and files</a>
 * that is dragged or pasted.
 */
public final class DataTransfer extends PlatformObject {
  private final DataTransferItemList items = new DataTransferItemList(this::itemsChanged);
  private FileList files = FileList.of();
  private List<String> types = List.of();

  private String dropEffect = "none";
  private String effectAllowed = "none";

  public String getDropEffect() {
    return dropEffect;
  }

  public void setDropEffect(String effect) {
    if (effect.matches("none|copy|link|move")) {
      dropEffect = effect;
    }
  }

  public String getEffectAllowed() {
    return effectAllowed;
  }

  public void setEffectAllowed(String effects) {
    if (effects.matches("none|copy|copyLink|copyMove|link|linkMove|move|all|uninitialized")) {
      effectAllowed = effects;
    }
  }

  public DataTransferItemList getItems() {
    return items;
  }

  public List<String> getTypes() {
    return types;
  }

  public FileList getFiles() {
    return files;
  }

  public String getData(String format) {
    String text =
        items.stream().filter(isText(format)).findFirst().map(DataTransferItem::text).orElse("");
    return Ascii.equalsIgnoreCase(format, "url")
        ? text.lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("")
        : text;
  }

  public void setData(String format, String data) {
    clearData(format);
    items.add(data, typeOf(format));
  }

  public void clearData() {
    items.removeIf(item -> item.text() != null);
  }

  public void clearData(String format) {
    items.removeIf(isText(format));
  }

  private void itemsChanged() {
    files =
        FileList.of(
            items.stream()
                .map(DataTransferItem::getAsFile)
                .filter(Objects::nonNull)
                .toArray(File[]::new));
    Stream<String> ofTexts =
        items.stream().filter(item -> item.text() != null).map(DataTransferItem::getType);
    types =
        Stream.concat(ofTexts, files.getLength() == 0 ? Stream.of() : Stream.of("Files")).toList();
  }

  private static Predicate<DataTransferItem> isText(String format) {
    return item -> item.text() != null && item.getType().equals(typeOf(format));
  }

  private static String typeOf(String format) {
    return switch (Ascii.toLower(format)) {
      case "text" -> "text/plain";
      case "url" -> "text/uri-list";
      default -> Ascii.toLower(format);
    };
  }
}
