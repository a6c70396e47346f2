package databases;

/** The ways in which an application reaches its database. Each wraps the driver's exception differently. */
enum Access {
    /** {@code JdbcTemplate} in a transaction of {@code JdbcTransactionManager}. */
    JDBC,
    /** A Spring Data repository in a transaction of {@code JpaTransactionManager}. */
    REPOSITORY,
    /** An {@code EntityManager} with its own transaction, whose exceptions Spring does not translate. */
    ENTITY_MANAGER
}
