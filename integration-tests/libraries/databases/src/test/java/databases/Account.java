package databases;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;

@Entity
class Account {
    @Id
    Long id;

    @Version
    Long version;

    @Column(unique = true, nullable = false)
    String email;
}
