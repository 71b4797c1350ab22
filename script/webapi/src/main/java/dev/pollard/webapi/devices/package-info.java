/**
 * What a page can ask about the hardware. The answers are those of a desktop computer that has no
 * camera, microphone or touch screen, and whose user does not share a location.
 */
@NullMarked
package dev.pollard.webapi.devices;

import org.jspecify.annotations.NullMarked;
