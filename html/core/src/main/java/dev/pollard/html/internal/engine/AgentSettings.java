package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptLimits;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * What all the realms of an agent have in common.
 *
 * @param clock gives milliseconds since 1970. It must not lead to a page, since the engine holds it
 * @param onOutOfHeap drops the pages of an agent that was filling the heap and has closed itself
 */
public record AgentSettings(
    ScriptLimits limits,
    ZoneId timeZone,
    Locale locale,
    LongSupplier clock,
    Runnable onOutOfHeap) {}
