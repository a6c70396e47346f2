package databases;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs the same work through each kind of {@link Access}. */
@Component
record Transactions(
        DataSource source,
        Accounts accounts,
        EntityManagerFactory factory,
        PlatformTransactionManager jpaTransactions) {

    /** What a test can do inside a transaction. */
    interface Work {
        void read(long id);

        /** Writes at once. Under JPA it is an update of a versioned entity. */
        void setEmail(long id, String email);

        /** Runs a statement that returns no rows. */
        void execute(String sql);

        Object selectOne(String sql);
    }

    void run(Access access, int timeoutSeconds, Consumer<Work> body) {
        switch (access) {
            case JDBC ->
                inSpringTransaction(
                        new JdbcTransactionManager(source),
                        timeoutSeconds,
                        () -> body.accept(new JdbcWork(new JdbcTemplate(source))));
            case REPOSITORY ->
                inSpringTransaction(jpaTransactions, timeoutSeconds, () -> body.accept(new RepositoryWork(accounts)));
            case ENTITY_MANAGER -> inOwnTransaction(timeoutSeconds, body);
        }
    }

    private static void inSpringTransaction(PlatformTransactionManager manager, int timeoutSeconds, Runnable body) {
        TransactionTemplate template = new TransactionTemplate(manager);
        template.setTimeout(timeoutSeconds);
        template.executeWithoutResult(status -> body.run());
    }

    private void inOwnTransaction(int timeoutSeconds, Consumer<Work> body) {
        try (EntityManager manager = factory.createEntityManager()) {
            manager.unwrap(Session.class).getTransaction().setTimeout(timeoutSeconds);
            manager.getTransaction().begin();
            try {
                body.accept(new EntityManagerWork(manager));
                manager.getTransaction().commit();
            } finally {
                if (manager.getTransaction().isActive()) {
                    manager.getTransaction().rollback();
                }
            }
        }
    }

    private record JdbcWork(JdbcTemplate jdbc) implements Work {
        @Override
        public void read(long id) {
            jdbc.queryForMap("select * from account where id = ?", id);
        }

        @Override
        public void setEmail(long id, String email) {
            jdbc.update("update account set email = ? where id = ?", email, id);
        }

        @Override
        public void execute(String sql) {
            jdbc.execute(sql);
        }

        @Override
        public Object selectOne(String sql) {
            return jdbc.queryForObject(sql, Object.class);
        }
    }

    private record RepositoryWork(Accounts accounts) implements Work {
        @Override
        public void read(long id) {
            accounts.findById(id);
        }

        @Override
        public void setEmail(long id, String email) {
            accounts.findById(id).orElseThrow().email = email;
            accounts.flush();
        }

        @Override
        public void execute(String sql) {
            accounts.execute(sql);
        }

        @Override
        public Object selectOne(String sql) {
            return accounts.selectOne(sql);
        }
    }

    private record EntityManagerWork(EntityManager manager) implements Work {
        @Override
        public void read(long id) {
            manager.find(Account.class, id);
        }

        @Override
        public void setEmail(long id, String email) {
            manager.find(Account.class, id).email = email;
            manager.flush();
        }

        @Override
        public void execute(String sql) {
            manager.createNativeQuery(sql).executeUpdate();
        }

        @Override
        public Object selectOne(String sql) {
            return manager.createNativeQuery(sql).getSingleResult();
        }
    }
}
