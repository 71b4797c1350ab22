/** JavaScript modules: their specifiers, import maps, fetching and evaluation. */
@NullMarked
package dev.pollard.script.module;

import org.jspecify.annotations.NullMarked;
