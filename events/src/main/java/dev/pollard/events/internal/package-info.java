/** How the modules that have trees and windows take part in dispatch. */
@NullMarked
package dev.pollard.events.internal;

import org.jspecify.annotations.NullMarked;
