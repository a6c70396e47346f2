package io.github.robustness.internal.leaf.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

final class DataPreset implements Preset {
    @Override
    public String name() {
        return "data";
    }

    @Override
    public List<Rule> rules() {
        return List.of();
    }
}
