package presets;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Version;

@Entity
class Member {
    @Id
    @GeneratedValue
    Long id;

    @Version
    Long version;

    @Column(unique = true, nullable = false)
    String email;

    Member() {}

    Member(String email) {
        this.email = email;
    }
}
