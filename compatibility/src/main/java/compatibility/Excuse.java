package compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A released test, or one case of a parameterized one, that has to fail because its result was corrected. */
record Excuse(String release, String test) {

    private static final Pattern TEST = Pattern.compile("([\\w.$]+#\\w+)(?:\\[(\\d+(?:,\\d+)*)])?");

    static List<Excuse> read(Path root) throws IOException {
        return parse(
                Files.readString(root.resolve("compatibility/excuses.txt")),
                Files.readString(root.resolve("compatibility/releases.txt")),
                Files.readString(root.resolve("docs/upgrading.md")));
    }

    static List<Excuse> parse(String excuses, String releases, String upgrading) {
        List<String> commits = entries(releases).toList();
        List<String> rows = rows(upgrading);
        List<Excuse> parsed = new ArrayList<>();
        for (String line : entries(excuses).toList()) {
            List<String> cells = cells(line, 4);
            require(cells.size() == 4 && !cells.contains(""), line, "is not 'release | test | row | reason'");
            require(commits.contains(cells.get(0)), line, "names no commit of releases.txt");
            Matcher test = TEST.matcher(cells.get(1));
            require(test.matches(), line, "names no single test, as a.Class#method or a.Class#method[1,3]");
            require(rows.contains(cells.get(2)), line, "names no row of docs/upgrading.md, which has " + rows);
            if (test.group(2) == null) {
                parsed.add(new Excuse(cells.get(0), test.group(1)));
            } else {
                for (String index : test.group(2).split(",", -1)) {
                    parsed.add(new Excuse(cells.get(0), test.group(1) + "[" + index + "]"));
                }
            }
        }
        return parsed;
    }

    private static Stream<String> entries(String file) {
        return file.lines().map(String::strip).filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }

    /** The first cell of each row that is under a table's header. */
    private static List<String> rows(String markdown) {
        List<String> rows = new ArrayList<>();
        boolean inTable = false;
        for (String line : markdown.lines().toList()) {
            if (inTable && line.startsWith("|")) {
                rows.add(cells(line, 3).get(1));
            } else {
                inTable = line.matches("\\|[-:| ]+");
            }
        }
        return rows;
    }

    private static List<String> cells(String line, int most) {
        return Stream.of(line.split("\\|", most)).map(String::strip).toList();
    }

    private static void require(boolean holds, String line, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException("This line of excuses.txt " + complaint + ": " + line);
        }
    }
}
