package presets;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/*/data")
record DataController(
        Members members,
        JdbcClient jdbc,
        DataSource source,
        EntityManagerFactory factory,
        TransactionTemplate transaction) {

    @GetMapping("/duplicate/{how}")
    void duplicate(@PathVariable String how) throws SQLException {
        String taken = saved().email;
        switch (how) {
            case "repository" -> members.saveAndFlush(new Member(taken));
            case "commit" -> transaction.executeWithoutResult(status -> members.save(new Member(taken)));
            case "jdbc-client" -> insert(taken);
            case "hibernate" ->
                untranslated(manager -> {
                    manager.persist(new Member(taken));
                    manager.flush();
                });
            case "jpa-commit" -> untranslated(manager -> manager.persist(new Member(taken)));
            case "driver-batch" -> batch(taken);
            case "wrapped" -> {
                try {
                    insert(taken);
                } catch (DataAccessException e) {
                    throw new IllegalStateException("Could not sign up", e);
                }
            }
            case "declared" -> {
                try {
                    insert(taken);
                } catch (DataAccessException e) {
                    throw new ResponseStatusException(HttpStatus.GONE, null, e);
                }
            }
            default -> throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
    }

    @GetMapping("/duplicate/async")
    CompletableFuture<Member> duplicateLater() {
        return CompletableFuture.supplyAsync(() -> members.save(new Member(saved().email)));
    }

    @GetMapping("/stale/{how}")
    void stale(@PathVariable String how) {
        Member member = saved();
        switch (how) {
            case "repository" -> {
                overtake(member);
                members.save(member);
            }
            case "commit" ->
                transaction.executeWithoutResult(status -> {
                    members.findById(member.id).orElseThrow().email = fresh();
                    overtake(member);
                });
            case "jpa-merge" -> {
                overtake(member);
                untranslated(manager -> manager.merge(member));
            }
            case "jpa-commit" ->
                untranslated(manager -> {
                    manager.find(Member.class, member.id).email = fresh();
                    overtake(member);
                });
            default -> throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
    }

    @GetMapping("/bug/{how}")
    void bug(@PathVariable String how) {
        switch (how) {
            case "null-by-jpa" -> members.save(new Member(null));
            case "null-by-jdbc" -> insert(null);
            case "too-long" -> members.save(new Member("x".repeat(300)));
            case "detached" -> untranslated(manager -> manager.persist(saved()));
            case "grammar" -> jdbc.sql("delete from nowhere").update();
            default -> throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
    }

    private static String fresh() {
        return UUID.randomUUID().toString();
    }

    private Member saved() {
        return members.save(new Member(fresh()));
    }

    private void insert(String email) {
        jdbc.sql("insert into member (id, version, email) values (-1, 0, ?)")
                .param(email)
                .update();
    }

    private void overtake(Member member) {
        jdbc.sql("update member set version = version + 1 where id = ?")
                .param(member.id)
                .update();
    }

    private void batch(String email) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.addBatch("insert into member (id, version, email) values (-1, 0, '" + email + "')");
            statement.executeBatch();
        }
    }

    /** A transaction whose exceptions Spring does not see. */
    private void untranslated(Consumer<EntityManager> work) {
        try (EntityManager manager = factory.createEntityManager()) {
            manager.getTransaction().begin();
            try {
                work.accept(manager);
                manager.getTransaction().commit();
            } finally {
                if (manager.getTransaction().isActive()) {
                    manager.getTransaction().rollback();
                }
            }
        }
    }
}
