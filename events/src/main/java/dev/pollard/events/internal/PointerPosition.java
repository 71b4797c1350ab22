package dev.pollard.events.internal;

import dev.pollard.events.Event;
import dev.pollard.webidl.internal.SparseField;

/** Where in the viewport a mouse event happens, for a place that costs a layout to find. */
public interface PointerPosition {
  /** An event that has one takes its coordinates from it, when a listener asks for them. */
  SparseField<Event, PointerPosition> OF_EVENT = new SparseField<>();

  double x();

  double y();
}
