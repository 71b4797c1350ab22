/**
 * Audio and video with their state and events but no decoding, and their captions. {@link
 * dev.pollard.html.media.MediaCatalog} says how long each resource lasts; {@code WebVTT} parses
 * captions with no document.
 */
@NullMarked
package dev.pollard.html.media;

import org.jspecify.annotations.NullMarked;
