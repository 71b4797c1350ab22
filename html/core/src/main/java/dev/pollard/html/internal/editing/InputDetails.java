package dev.pollard.html.internal.editing;

import dev.pollard.dom.StaticRange;
import dev.pollard.events.InputEvent;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.transfer.DataTransfer;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of an {@code InputEvent} whose types the events module does not know. */
public final class InputDetails {
  static final SparseField<InputEvent, DataTransfer> PASTED = new SparseField<>();
  static final SparseField<InputEvent, List<StaticRange>> TARGET_RANGES = new SparseField<>();

  private InputDetails() {}

  public static @Nullable DataTransfer getDataTransfer(InputEvent event) {
    return PASTED.get(event);
  }

  public static List<StaticRange> getTargetRanges(InputEvent event) {
    List<StaticRange> ranges = TARGET_RANGES.get(event);
    return ranges != null && Events.isDispatching(event) ? ranges : List.of();
  }
}
