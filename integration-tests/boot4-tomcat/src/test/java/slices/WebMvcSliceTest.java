package slices;

import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
class WebMvcSliceTest extends SeesWhatProductionSees {}
