package io.github.robustness.internal.definition;

/** A setting that cannot work, with what to do about it. */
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
