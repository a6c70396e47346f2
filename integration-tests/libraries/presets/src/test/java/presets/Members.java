package presets;

import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface Members extends JpaRepository<Member, Long> {

    List<Member> findByEmailNotNull(Pageable page);

    @Query("select m from Member m")
    List<Member> findByJpql(Pageable page);

    @Query(value = "select * from member m", nativeQuery = true)
    List<Member> findBySql(Pageable page);

    /** The table has no such column, as after a migration that was forgotten. */
    @Query(value = "select * from member m where m.nickname is null", nativeQuery = true)
    List<Member> findByBrokenSql(Pageable page);
}
