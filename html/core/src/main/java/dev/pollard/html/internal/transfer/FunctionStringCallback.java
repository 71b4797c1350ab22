package dev.pollard.html.internal.transfer;

/** Takes the text of an item. */
@FunctionalInterface
public interface FunctionStringCallback {
  void accept(String data);
}
