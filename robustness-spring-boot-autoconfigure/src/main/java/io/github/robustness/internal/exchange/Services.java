package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Renderer;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;

/** What a shield borrows from the application. */
public record Services(Mvc mvc, Messages messages, Renderer renderer, Observer observer, ShieldSetup setup) {}
