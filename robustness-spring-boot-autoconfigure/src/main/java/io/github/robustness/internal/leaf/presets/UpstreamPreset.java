package io.github.robustness.internal.leaf.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

final class UpstreamPreset implements Preset {
    @Override
    public String name() {
        return "upstream";
    }

    @Override
    public List<Rule> rules() {
        return List.of();
    }
}
