package dev.pollard.dom.internal;

import dev.pollard.dom.Node;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Members that are found anew whenever a generation that they depend on has moved. */
final class ComputedSource<T extends Node> implements NodeSource<T> {
  private final Node owner;
  private final int dependsOn;
  private final Supplier<List<T>> find;
  private @Nullable Generations generations;
  private long stamp;
  private List<T> members = List.of();

  ComputedSource(Node owner, int dependsOn, Supplier<List<T>> find) {
    this.owner = owner;
    this.dependsOn = dependsOn;
    this.find = find;
  }

  @Override
  public List<T> snapshot() {
    Generations now = Tree.state(owner).generations;
    if (now != generations || now.stamp(dependsOn) != stamp) {
      members = Collections.unmodifiableList(find.get());
      generations = now;
      stamp = now.stamp(dependsOn);
    }
    return members;
  }
}
