package compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Judges a run of a release's tests: they ran against today's jar, and exactly the excused ones failed. */
public final class ReleasedTests {

    private static final int LONGEST_MESSAGE = 300;

    private final Path jar;
    private final Set<String> excused = new TreeSet<>();
    private final Set<String> passed = new TreeSet<>();
    private final Set<String> failed = new TreeSet<>();
    private final List<String> complaints = new ArrayList<>();

    ReleasedTests(String release, Path jar, List<Excuse> excuses) {
        this.jar = jar;
        excuses.stream().filter(it -> it.release().equals(release)).forEach(it -> excused.add(it.test()));
    }

    /** Takes the release, today's jar, and the folders with the reports. */
    public static void main(String[] arguments) throws IOException {
        ReleasedTests tests = new ReleasedTests(arguments[0], Path.of(arguments[1]), Excuse.read(Path.of("")));
        for (int i = 2; i < arguments.length; i++) {
            tests.read(Path.of(arguments[i]));
        }
        System.out.printf(
                "%d passed, %d failed, %d excused.%n", tests.passed.size(), tests.failed.size(), tests.excused.size());
        List<String> complaints = tests.complaints();
        complaints.forEach(System.out::println);
        System.exit(complaints.isEmpty() ? 0 : 1);
    }

    void read(Path folder) throws IOException {
        List<Report> reports = Report.readAll(folder);
        if (reports.stream().allMatch(report -> report.results().isEmpty())) {
            complaints.add("No test ran: " + folder);
        }
        for (Report report : reports) {
            if (!hasOnlyTodaysJar(report.classPath())) {
                complaints.add("Not run against today's jar: " + report.file());
            }
            report.results().forEach(this::note);
        }
    }

    private boolean hasOnlyTodaysJar(List<Path> classPath) throws IOException {
        List<Path> ours = classPath.stream()
                .filter(it -> it.toString().contains("robustness-spring-boot-autoconfigure"))
                .toList();
        return ours.size() == 1 && Files.isRegularFile(ours.get(0)) && Files.mismatch(ours.get(0), jar) < 0;
    }

    private void note(Report.Result result) {
        String failure = result.failure();
        (failure == null ? passed : failed).add(result.test());
        if (failure != null && !excused.contains(result.test())) {
            String message = failure.strip().replaceAll("\\s+", " ");
            complaints.add("Fails, and has no excuse: " + result.test() + "\n    "
                    + message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
        }
    }

    List<String> complaints() {
        List<String> all = new ArrayList<>(complaints);
        for (String test : excused) {
            if (!failed.contains(test)) {
                all.add((passed.contains(test) ? "Excused, but passes: " : "Excused, but no such test ran: ") + test);
            }
        }
        return all.stream().sorted().toList();
    }
}
