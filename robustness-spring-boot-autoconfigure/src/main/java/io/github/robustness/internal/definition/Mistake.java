package io.github.robustness.internal.definition;

/**
 * A setting that cannot work. It keeps the problem apart from the remedy, because Boot shows the two separately when
 * start-up fails.
 */
public final class Mistake extends IllegalArgumentException {

    private final String problem;
    private final String remedy;

    public Mistake(String problem, String remedy) {
        super(problem + " " + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
