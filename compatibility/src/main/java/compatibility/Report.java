package compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What Surefire or Failsafe wrote about one test class. Skipped tests are left out. */
record Report(Path file, List<Path> classPath, List<Result> results) {

    record Result(String test, @Nullable String failure) {}

    static List<Report> readAll(Path folder) throws IOException {
        List<Report> reports = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "TEST-*.xml")) {
            for (Path file : files) {
                Element suite = parse(file);
                reports.add(new Report(file, classPath(suite), results(suite)));
            }
        }
        return reports;
    }

    private static Element parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("Cannot read " + file, e);
        }
    }

    private static List<Path> classPath(Element suite) {
        return inside(suite, "property")
                .filter(it -> it.getAttribute("name").equals("surefire.test.class.path"))
                .flatMap(it -> Stream.of(it.getAttribute("value").split(File.pathSeparator)))
                .map(Path::of)
                .toList();
    }

    private static List<Result> results(Element suite) {
        return inside(suite, "testcase")
                .filter(it -> inside(it, "skipped").findAny().isEmpty())
                .map(it -> new Result(name(it), failure(it)))
                .toList();
    }

    /** Without the parameters' types, and with the number of a parameterized test's case. */
    private static String name(Element test) {
        return test.getAttribute("classname") + "#" + test.getAttribute("name").replaceFirst("\\(.*?\\)", "");
    }

    private static @Nullable String failure(Element test) {
        return Stream.concat(inside(test, "failure"), inside(test, "error"))
                .map(it -> it.getAttribute(it.hasAttribute("message") ? "message" : "type"))
                .findFirst()
                .orElse(null);
    }

    private static Stream<Element> inside(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }
}
