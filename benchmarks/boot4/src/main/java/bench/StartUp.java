package bench;

/** The time from JVM start to a started application, without the starter and with it and one rule. */
public final class StartUp {

    private static final int PAIRS = Integer.getInteger("pairs", 41);

    private StartUp() {}

    public static void main(String[] args) throws Exception {
        Samples without = new Samples();
        Samples with = new Samples();
        for (int i = 0; i < 2 * PAIRS; i++) {
            // Each goes first in every other pair.
            boolean ours = i % 4 == 1 || i % 4 == 2;
            try (Running server =
                    new Running(ours ? Contender.ROBUSTNESS : Contender.BOOT_ALONE, Contender.Libraries.NONE)) {
                (ours ? with : without).add(server.startMillis);
            }
        }
        System.out.println("Without, ms: " + without.summary("%.0f"));
        System.out.println("With, ms:    " + with.summary("%.0f"));
        System.out.println(
                "Added, ms:   " + with.against(without, (a, b) -> a - b).summary("%.0f"));
    }
}
