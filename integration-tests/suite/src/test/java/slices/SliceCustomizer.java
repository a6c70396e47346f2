package slices;

import io.github.robustness.ShieldCustomizer;
import io.github.robustness.Shields;
import java.util.NoSuchElementException;
import org.springframework.stereotype.Component;

/** Found only by scanning. */
@Component
class SliceCustomizer implements ShieldCustomizer {

    @Override
    public void customize(Shields shields) {
        shields.shield("named-in-java").catchAll(false).rescue(NoSuchElementException.class, 410);
    }
}
