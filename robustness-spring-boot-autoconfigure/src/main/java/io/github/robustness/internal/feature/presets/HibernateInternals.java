package io.github.robustness.internal.feature.presets;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the presets rely on in Hibernate that is not part of its API. */
final class HibernateInternals {

    static final String BAD_QUERY = "org.hibernate.QueryException";
    static final String BAD_SQL = "org.hibernate.exception.SQLGrammarException";

    private static final Pattern UNKNOWN_ATTRIBUTE = Pattern.compile("attribute '([^']*)'");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

    private HibernateInternals() {}

    /**
     * A transaction that has expired before its next statement is reported with the same class as a failed commit, so
     * only the message tells them apart. Seen in Hibernate 6.6 and 7.4.
     * {@code DatabaseContract.aTransactionThatExpiresBetweenStatementsIsATimeout} fails if the message changes.
     */
    static boolean isTransactionTimeout(CauseChain chain) {
        return chain.startsWith("org.hibernate.TransactionException")
                && "transaction timeout expired".equalsIgnoreCase(chain.first().getMessage());
    }

    /**
     * Whether the first exception is about this property of a {@code Sort}. For a {@code @Query}, Spring Data appends
     * the property to the query's text, so it is Hibernate or the database that refuses it.
     */
    static boolean rejectsSortProperty(CauseChain chain, String property) {
        if (chain.startsWith(BAD_QUERY)) {
            return isMalformedIn(chain.first(), property) || isUnknownAttribute(chain.rootCause(), property);
        }
        return chain.startsWith(BAD_SQL)
                && (isMalformedIn(chain.first(), property) || isUnknownColumn(chain, property));
    }

    /** A property such as {@code 1} or {@code a..b} breaks the query's syntax. The message quotes the whole query. */
    private static boolean isMalformedIn(Throwable exception, String property) {
        String message = messageOf(exception);
        return !partsOf(property).stream().allMatch(NAME.asMatchPredicate())
                && (message.contains(property + " asc")
                        || message.contains(property + " desc")
                        || message.contains("." + property + ")"));
    }

    /** Only the message names the attribute. Seen in Hibernate 6.6 and 7.4. {@code SortTest} fails if it changes. */
    private static boolean isUnknownAttribute(Throwable rootCause, String property) {
        Matcher attribute = UNKNOWN_ATTRIBUTE.matcher(messageOf(rootCause));
        return attribute.find() && partsOf(property).contains(attribute.group(1));
    }

    /**
     * In a native query, the property must be in the {@code order by} clause and nowhere else. Otherwise a column that
     * is missing from the schema would be blamed on the caller. PostgreSQL, MariaDB and H2 name the column in the first
     * line of their message, which {@code SortTest} and {@code DatabaseContract} check.
     */
    private static boolean isUnknownColumn(CauseChain chain, String property) {
        String sql = sqlOf(chain).toLowerCase(Locale.ROOT);
        Pattern column = Pattern.compile(
                "(?<!\\w)" + Pattern.quote(property) + "(?![\\w.])", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Matcher firstUse = column.matcher(sql);
        int orderBy = sql.lastIndexOf("order by ");
        return SqlCondition.UNKNOWN_COLUMN.isReportedIn(chain)
                && orderBy >= 0
                && firstUse.find()
                && firstUse.start() > orderBy
                && messageOf(chain.rootCause()).lines().limit(1).anyMatch(column.asPredicate());
    }

    /** When a query fails while it runs, Hibernate 6.6 gives "n/a" as its SQL, and has the text only in its message. */
    private static String sqlOf(CauseChain chain) {
        return Getters.call(chain.first(), "getSQL") instanceof String sql && !sql.equals("n/a")
                ? sql
                : messageOf(chain.first()).replace(messageOf(chain.rootCause()), "");
    }

    private static List<String> partsOf(String property) {
        return List.of(property.split("\\.", -1));
    }

    private static String messageOf(Throwable exception) {
        return Objects.requireNonNullElse(exception.getMessage(), "");
    }
}
