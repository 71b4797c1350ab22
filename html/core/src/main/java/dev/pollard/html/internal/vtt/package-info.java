/** The small grammars inside WebVTT: timestamps, and the markup of a cue's text. */
@NullMarked
package dev.pollard.html.internal.vtt;

import org.jspecify.annotations.NullMarked;
