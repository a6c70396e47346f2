package io.github.robustness.internal.feature.developer;

import static io.github.robustness.internal.feature.developer.Listing.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One section of the page for each exception: the developer's frames with their source, and the others folded. */
record TraceSections(Secrets secrets) {

    static String simpleName(String type) {
        return type.substring(type.lastIndexOf('.') + 1);
    }

    String of(List<Diagnosis.Thrown> chain) {
        StringBuilder out = new StringBuilder();
        Set<String> opened = new HashSet<>();
        for (Diagnosis.Thrown thrown : chain) {
            out.append(out.isEmpty() ? "<section>\n<h2>Thrown at</h2>\n" : causedBy(thrown));
            out.append(frames(thrown.frames(), opened));
            if (thrown.omitted() > 0) {
                out.append("<p class=\"folded\">and %s more</p>\n".formatted(thrown.omitted()));
            } else if (thrown.frames().isEmpty()) {
                out.append("<p class=\"soft\">It has no stack trace.</p>\n");
            }
            out.append("</section>\n");
        }
        return out.toString();
    }

    private static String causedBy(Diagnosis.Thrown cause) {
        return "<section>\n<h2><span class=\"soft\">Caused by</span> %s</h2>\n<p class=\"message\">%s</p>\n"
                .formatted(escape(cause.type()), escape(cause.message()));
    }

    /** The first listing is open, unless an earlier section already shows that line. */
    private String frames(List<Project.Frame> frames, Set<String> opened) {
        boolean anyOwn = frames.stream().anyMatch(Project.Frame::own);
        StringBuilder out = new StringBuilder();
        boolean first = true;
        int others = 0;
        for (int i = 0; i < frames.size(); i++) {
            Project.Frame frame = frames.get(i);
            if (frame.own()) {
                out.append(folded(frames.subList(others, i), ""))
                        .append(own(frame, first && opened.add(frame.toString()) ? " open" : ""));
                first &= frame.source() == null;
                others = i + 1;
            }
        }
        return out.append(folded(frames.subList(others, frames.size()), anyOwn ? "" : " open"))
                .toString();
    }

    private String own(Project.Frame frame, String open) {
        String type = frame.element().getClassName();
        String name = simpleName(type);
        String title = "<span class=\"soft\">%s</span><b>%s</b> <span class=\"place\">%s</span>"
                .formatted(
                        escape(type.substring(0, type.length() - name.length())),
                        escape(name + "." + frame.element().getMethodName()),
                        escape(frame.place()));
        Sources.Excerpt source = frame.source();
        return source == null
                ? "<div class=\"frame\"><p>%s</p></div>\n".formatted(title)
                : "<details class=\"frame\"%s><summary>%s</summary>\n%s</details>\n"
                        .formatted(
                                open,
                                title,
                                Listing.of(
                                        source.shown(secrets),
                                        source.first(),
                                        frame.element().getLineNumber()));
    }

    private static String folded(List<Project.Frame> frames, String open) {
        if (frames.isEmpty()) {
            return "";
        }
        return "<details class=\"folded\"%s><summary>%s in %s</summary>\n<ol>\n%s</ol></details>\n"
                .formatted(
                        open,
                        frames.size() == 1 ? "1 frame" : frames.size() + " frames",
                        escape(librariesOf(frames)),
                        frames.stream()
                                .map(frame -> "<li>" + escape(frame.toString()) + "</li>\n")
                                .collect(Collectors.joining()));
    }

    /** The first two names of each package, such as {@code org.springframework}. */
    private static String librariesOf(List<Project.Frame> frames) {
        List<String> libraries = frames.stream()
                .map(frame -> frame.element().getClassName().replaceFirst("^([^.]*\\.[^.]*)\\..*", "$1"))
                .distinct()
                .toList();
        return String.join(", ", libraries.subList(0, Math.min(3, libraries.size())))
                + (libraries.size() > 3 ? ", …" : "");
    }
}
