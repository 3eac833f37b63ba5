package org.nonstat.api;

/**
 * Something that a module adds to Nonstat. Register an implementation with {@code @ServiceProvider} under one of the
 * subinterfaces. One instance serves all threads, so it must hold no state.
 */
public interface Extension {
    Descriptor descriptor();

    default String id() {
        return descriptor().id();
    }
}
