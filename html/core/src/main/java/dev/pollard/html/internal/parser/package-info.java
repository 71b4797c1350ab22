/**
 * The HTML parser: validator.nu's tree builder, fed by a fast lane that leaves only unusual tokens
 * to validator.nu's own tokenizer.
 */
@NullMarked
package dev.pollard.html.internal.parser;

import org.jspecify.annotations.NullMarked;
