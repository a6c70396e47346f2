package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Renderer;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;

/** The application's beans that a shield needs to answer a failure. They are looked up at the first failure. */
public record Services(Mvc mvc, Messages messages, Renderer renderer, Observer observer, ShieldSetup setup) {}
