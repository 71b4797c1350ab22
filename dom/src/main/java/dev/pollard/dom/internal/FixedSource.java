package dev.pollard.dom.internal;

import dev.pollard.dom.Node;
import java.util.List;

/** Members that never change. */
record FixedSource<T extends Node>(List<T> snapshot) implements NodeSource<T> {}
