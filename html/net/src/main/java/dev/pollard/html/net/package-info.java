/**
 * Where a window's requests go: the network, a folder, code or a recording. Start at {@link
 * dev.pollard.html.net.ResourceLoader}. Knows no tree.
 */
@NullMarked
package dev.pollard.html.net;

import org.jspecify.annotations.NullMarked;
