package io.github.robustness.internal.exchange;

/** How a reply gets out of the buffers between its shield and the client. */
enum Delivery {
    /** The filters outside send it as the dispatch returns through them. */
    WITH_THE_DISPATCH,
    /** No dispatch is under way, so it is flushed at once. */
    AT_ONCE
}
