package databases;

import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface Accounts extends JpaRepository<Account, Long>, NativeSql {

    List<Account> findByEmailNotNull(Pageable page);

    @Query("select a from Account a")
    List<Account> findByJpql(Pageable page);

    @Query(value = "select * from account a", nativeQuery = true)
    List<Account> findBySql(Pageable page);
}
