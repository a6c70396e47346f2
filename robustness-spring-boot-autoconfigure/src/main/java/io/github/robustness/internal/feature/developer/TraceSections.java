package io.github.robustness.internal.feature.developer;

import static io.github.robustness.internal.feature.developer.SourceListing.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes one section for each exception. The application's frames show their source, and library frames are folded. */
record TraceSections(Secrets secrets) {

    // The attribute of a <details> element.
    private static final String EXPANDED = " open";
    private static final String COLLAPSED = "";

    static String simpleName(String type) {
        return type.substring(type.lastIndexOf('.') + 1);
    }

    String toHtml(List<Diagnosis.ExceptionDetails> chain) {
        StringBuilder out = new StringBuilder();
        Set<String> opened = new HashSet<>();
        for (Diagnosis.ExceptionDetails thrown : chain) {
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

    private static String causedBy(Diagnosis.ExceptionDetails cause) {
        return "<section>\n<h2><span class=\"soft\">Caused by</span> %s</h2>\n<p class=\"message\">%s</p>\n"
                .formatted(escape(cause.type()), escape(cause.message()));
    }

    /** Expands the first frame that has source, unless an earlier section has already expanded the same frame. */
    private String frames(List<Project.Frame> frames, Set<String> opened) {
        StringBuilder out = new StringBuilder();
        boolean sourceShown = false;
        int libraryFramesStart = 0;
        for (int i = 0; i < frames.size(); i++) {
            Project.Frame frame = frames.get(i);
            if (frame.own()) {
                out.append(libraryFrames(frames.subList(libraryFramesStart, i), COLLAPSED));
                out.append(
                        applicationFrame(frame, !sourceShown && opened.add(frame.toString()) ? EXPANDED : COLLAPSED));
                sourceShown |= frame.source() != null;
                libraryFramesStart = i + 1;
            }
        }
        boolean onlyLibraryFrames = libraryFramesStart == 0;
        out.append(libraryFrames(
                frames.subList(libraryFramesStart, frames.size()), onlyLibraryFrames ? EXPANDED : COLLAPSED));
        return out.toString();
    }

    private String applicationFrame(Project.Frame frame, String open) {
        String type = frame.element().getClassName();
        String name = simpleName(type);
        String title = "<span class=\"soft\">%s</span><b>%s</b> <span class=\"place\">%s</span>"
                .formatted(
                        escape(type.substring(0, type.length() - name.length())),
                        escape(name + "." + frame.element().getMethodName()),
                        escape(frame.fileAndLine()));
        Sources.Excerpt source = frame.source();
        return source == null
                ? "<div class=\"frame\"><p>%s</p></div>\n".formatted(title)
                : "<details class=\"frame\"%s><summary>%s</summary>\n%s</details>\n"
                        .formatted(
                                open,
                                title,
                                SourceListing.of(
                                        source.maskedLines(secrets),
                                        source.firstLine(),
                                        frame.element().getLineNumber()));
    }

    private static String libraryFrames(List<Project.Frame> frames, String open) {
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
