package slices;

import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Import;

/** Boot 3.5's slice scans a fixed list of types, so the customizer is imported. */
@WebMvcTest
@Import(SliceCustomizer.class)
class WebMvcSliceTest extends SeesWhatProductionSees {}
