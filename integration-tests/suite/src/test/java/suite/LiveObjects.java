package suite;

import java.lang.management.ManagementFactory;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * A count of the objects that survive a full garbage collection. It shows a slow leak better than the heap's size does,
 * which moves by several MiB with the container's few large buffers.
 *
 * @param all the number of objects of every class
 * @param ours the number of objects of the starter's classes
 */
record LiveObjects(long all, long ours, long mebibytes) {

    private static final Pattern ROW = Pattern.compile("(?m)^\\s*\\d+:\\s+(\\d+)\\s+(\\d+)\\s+(\\S+)");

    static LiveObjects count() throws JMException {
        String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        long all = 0;
        long ours = 0;
        long bytes = 0;
        for (Matcher row = ROW.matcher(histogram); row.find(); ) {
            long instances = Long.parseLong(row.group(1));
            all += instances;
            ours += row.group(3).startsWith("io.github.robustness.") ? instances : 0;
            bytes += Long.parseLong(row.group(2));
        }
        return new LiveObjects(all, ours, bytes >> 20);
    }
}
